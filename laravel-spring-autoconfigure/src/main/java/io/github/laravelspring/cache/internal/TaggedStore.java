package io.github.laravelspring.cache.internal;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Digests;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Entries that count only while their tags keep the versions that they were written under. Flushing a tag drops its
 * version, whatever the number of entries, and a version expires with the longest-lived of them.
 */
public final class TaggedStore implements CacheStore {

    private static final String ENTRY = "tagged:";
    private static final String VERSION = "tag:";
    private static final Duration HEADROOM = Duration.ofMinutes(1);
    private static final int VERSION_LENGTH = 16;

    private final CacheStore store;
    private final List<String> tags;
    private final Clock clock;

    TaggedStore(CacheStore store, List<String> names, Clock clock) {
        this.store = store;
        this.tags = names.stream()
                .map(name -> VERSION + digest(name))
                .distinct()
                .sorted()
                .toList();
        this.clock = clock;
    }

    /** Deletes the entries that no longer count, and gives their number. */
    public static long prune(CacheStore store) {
        AtomicLong deleted = new AtomicLong();
        store.forEachKey(ENTRY, key -> {
            String stored = store.get(key);
            if (stored != null && !isCurrent(store, stored) && store.forget(key, stored)) {
                deleted.incrementAndGet();
            }
        });
        return deleted.get();
    }

    @Override
    public @Nullable String get(String key) {
        return valueOf(store.get(entryOf(key)));
    }

    @Override
    public @Nullable String getForUpdate(String key) {
        return valueOf(store.getForUpdate(entryOf(key)));
    }

    @Override
    public void put(String key, String value, @Nullable Duration lifetime) {
        store.put(entryOf(key), header(lifetime) + value, lifetime);
    }

    @Override
    public boolean add(String key, String value, @Nullable Duration lifetime) {
        String stored = store.getForUpdate(entryOf(key));
        if (stored != null && !isCurrent(store, stored)) {
            store.forget(entryOf(key), stored);
        }
        return store.add(entryOf(key), header(lifetime) + value, lifetime);
    }

    @Override
    public boolean replace(String key, String expected, String value) {
        String stored = storedIf(key, expected);
        return stored != null && store.replace(entryOf(key), stored, Str.before(stored, "\n") + "\n" + value);
    }

    @Override
    public boolean renew(String key, String expected, String value, @Nullable Duration lifetime) {
        String stored = storedIf(key, expected);
        return stored != null && store.renew(entryOf(key), stored, header(lifetime) + value, lifetime);
    }

    @Override
    public boolean forget(String key) {
        boolean counted = get(key) != null;
        return store.forget(entryOf(key)) && counted;
    }

    @Override
    public boolean forget(String key, String expected) {
        String stored = storedIf(key, expected);
        return stored != null && store.forget(entryOf(key), stored);
    }

    @Override
    public void flush() {
        tags.forEach(store::forget);
    }

    @Override
    public CacheStore locks() {
        return store.locks();
    }

    @Override
    public boolean isShared() {
        return store.isShared();
    }

    String entryOf(String key) {
        return ENTRY + digest(tags + key);
    }

    private @Nullable String storedIf(String key, String expected) {
        String stored = store.getForUpdate(entryOf(key));
        return expected.equals(valueOf(stored)) ? stored : null;
    }

    private @Nullable String valueOf(@Nullable String stored) {
        return stored != null && isCurrent(store, stored) ? Str.after(stored, "\n") : null;
    }

    private String header(@Nullable Duration lifetime) {
        return tags.stream()
                .map(tag -> tag + "=" + versionLasting(tag, lifetime))
                .collect(Collectors.joining(",", "", "\n"));
    }

    /** A tag is stored as its version and, after it, the second in which it expires. */
    private String versionLasting(String tag, @Nullable Duration lifetime) {
        long needed = lifetime == null ? Long.MAX_VALUE : clock.instant().getEpochSecond() + lifetime.toSeconds() + 1;
        Duration kept = lifetime == null ? null : lifetime.plus(HEADROOM).plusSeconds(1);
        String end = String.valueOf(lifetime == null ? needed : needed + HEADROOM.toSeconds());
        while (true) {
            String stored = store.getForUpdate(tag);
            String version = stored == null ? Str.random(VERSION_LENGTH) : stored.substring(0, VERSION_LENGTH);
            if (stored == null
                    ? store.add(tag, version + end, kept)
                    : Long.parseLong(stored.substring(VERSION_LENGTH)) >= needed
                            || store.renew(tag, stored, version + end, kept)) {
                return version;
            }
        }
    }

    private static boolean isCurrent(CacheStore store, String stored) {
        return Arrays.stream(Str.before(stored, "\n").split(","))
                .allMatch(pair ->
                        Objects.toString(store.get(Str.before(pair, "=")), "").startsWith(Str.after(pair, "=")));
    }

    private static String digest(String text) {
        return Digests.hex("SHA-256", text).substring(0, 32);
    }
}
