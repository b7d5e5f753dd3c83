package io.github.laravelspring.cache.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.foundation.internal.LineServer;
import io.github.laravelspring.foundation.internal.LineSocket;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Digests;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Entries in Memcached, which cannot list keys and whose clock is good to a second. So an item is its generation, its
 * expiry in epoch milliseconds and its value, with spaces between. Flushing drops the generation that each server keeps
 * for the store, and leaves the items for the server to evict.
 */
public final class MemcachedStore implements CacheStore, AutoCloseable {

    private static final Pattern PLAIN_KEY = Pattern.compile("[!-~]{1,250}");
    private static final long NEVER = Long.MAX_VALUE;

    /** Memcached reads a longer lifetime as a point in time. */
    private static final long MAX_RELATIVE_SECONDS = Duration.ofDays(30).toSeconds();

    private final MemcachedServers servers;
    private final String prefix;
    private final String generationKey;
    private final Clock clock;
    private final CacheStore locks;

    public MemcachedStore(MemcachedServers servers, String prefix, Clock clock) {
        this(servers, prefix + "data", clock, new MemcachedStore(servers, prefix + "lock", clock, null));
    }

    private MemcachedStore(MemcachedServers servers, String prefix, Clock clock, @Nullable CacheStore locks) {
        this.servers = servers;
        this.prefix = prefix + ":";
        this.generationKey = legal(prefix);
        this.clock = clock;
        this.locks = locks == null ? this : locks;
    }

    @Override
    public @Nullable String get(String key) {
        return visit(key, slot -> Optional.ofNullable(slot.value)).orElse(null);
    }

    @Override
    public void put(String key, String value, @Nullable Duration lifetime) {
        String name = legal(prefix + key);
        servers.of(name).call(socket -> new Slot(socket, name).write("set", value, expiryAfter(lifetime)));
    }

    @Override
    public boolean add(String key, String value, @Nullable Duration lifetime) {
        return change(key, null, slot -> slot.swap(value, expiryAfter(lifetime)));
    }

    @Override
    public boolean replace(String key, String expected, String value) {
        return change(key, expected, slot -> slot.swap(value, slot.expiry));
    }

    @Override
    public boolean renew(String key, String expected, String value, @Nullable Duration lifetime) {
        return change(key, expected, slot -> slot.swap(value, expiryAfter(lifetime)));
    }

    @Override
    public boolean forget(String key) {
        return visit(key, slot -> delete(slot.socket, slot.name) && slot.value != null);
    }

    /** The protocol has no conditional delete, but an item can be swapped for one that has expired. */
    @Override
    public boolean forget(String key, String expected) {
        return change(key, expected, slot -> slot.swap("", 0));
    }

    @Override
    public void flush() {
        servers.all().forEach(server -> server.call(socket -> delete(socket, generationKey)));
    }

    @Override
    public CacheStore locks() {
        return locks;
    }

    @Override
    public void close() {
        servers.close();
    }

    /** Repeats the swap for as long as others get in between and yet leave the expected value. */
    private boolean change(String key, @Nullable String expected, SlotAction<Boolean> swap) {
        return visit(key, slot -> {
            while (Objects.equals(slot.value, expected)) {
                if (swap.on(slot)) {
                    return true;
                }
                slot.read();
            }
            return false;
        });
    }

    private <T> T visit(String key, SlotAction<T> action) {
        String name = legal(prefix + key);
        return servers.of(name).call(socket -> action.on(new Slot(socket, name).read()));
    }

    private long expiryAfter(@Nullable Duration lifetime) {
        return lifetime == null || lifetime.toDays() > 36_500 ? NEVER : clock.millis() + lifetime.toMillis();
    }

    /** Two seconds late, so that the server never ends an item early. Its times stop in 2038. */
    private long serverExpiry(long expiry) {
        if (expiry <= clock.millis()) {
            return -1;
        }
        long seconds = (expiry - clock.millis()) / 1_000 + 2;
        long absolute = Instant.now().getEpochSecond() + seconds;
        if (seconds <= MAX_RELATIVE_SECONDS) {
            return seconds;
        }
        return absolute < Integer.MAX_VALUE ? absolute : 0;
    }

    private static String legal(String key) {
        return PLAIN_KEY.matcher(key).matches() ? key : "#" + Digests.hex("SHA-256", key);
    }

    private static boolean delete(LineSocket socket, String name) throws IOException {
        return outcome(socket.ask("delete " + name));
    }

    private static boolean outcome(String answer) throws IOException {
        return switch (answer) {
            case "STORED", "DELETED" -> true;
            case "NOT_STORED", "EXISTS", "NOT_FOUND" -> false;
            default -> throw LineServer.refusal(answer);
        };
    }

    private static Map<String, Item> fetch(LineSocket socket, String names) throws IOException {
        Map<String, Item> items = new HashMap<>();
        for (String line = socket.ask("gets " + names); !line.equals("END"); line = socket.readLine()) {
            String[] words = line.split(" ", -1);
            if (words.length != 5 || !words[0].equals("VALUE")) {
                throw LineServer.refusal(line);
            }
            items.put(words[1], new Item(socket.readBlock(Integer.parseInt(words[3])), words[4]));
        }
        return items;
    }

    private record Item(String text, String version) {}

    private interface SlotAction<T> {
        T on(Slot slot) throws IOException;
    }

    /** One key as it was last read. */
    private final class Slot {

        private final LineSocket socket;
        private final String name;
        private @Nullable Item generation;
        private @Nullable Item item;
        private @Nullable String value;
        private long expiry;

        Slot(LineSocket socket, String name) {
            this.socket = socket;
            this.name = name;
        }

        Slot read() throws IOException {
            Map<String, Item> items = fetch(socket, generationKey + " " + name);
            generation = items.get(generationKey);
            item = items.get(name);
            String[] parts = item == null ? new String[0] : item.text().split(" ", 3);
            boolean current = generation != null && parts.length == 3 && parts[0].equals(generation.text());
            expiry = current ? Long.parseLong(parts[1]) : 0;
            value = expiry > clock.millis() ? parts[2] : null;
            return this;
        }

        /** Writes only if nobody has since the last read. */
        boolean swap(String newValue, long newExpiry) throws IOException {
            return write(item == null ? "add" : "cas", newValue, newExpiry);
        }

        boolean write(String verb, String newValue, long newExpiry) throws IOException {
            byte[] text = (generation() + " " + newExpiry + " " + newValue).getBytes(UTF_8);
            String version = item == null ? "" : " " + item.version();
            String answer =
                    socket.ask(verb + " " + name + " 0 " + serverExpiry(newExpiry) + " " + text.length + version, text);
            if (answer.contains("too large")) {
                throw new IllegalArgumentException("A value of " + text.length
                        + " bytes is over Memcached's item size, which is 1 MB unless its -I option raises it.");
            }
            return outcome(answer);
        }

        private String generation() throws IOException {
            while (generation == null) {
                generation = fetch(socket, generationKey).get(generationKey);
                if (generation == null) {
                    byte[] fresh = Str.random(12).getBytes(UTF_8);
                    outcome(socket.ask("add " + generationKey + " 0 0 " + fresh.length, fresh));
                }
            }
            return generation.text();
        }
    }
}
