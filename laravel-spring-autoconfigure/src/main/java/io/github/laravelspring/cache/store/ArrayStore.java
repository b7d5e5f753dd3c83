package io.github.laravelspring.cache.store;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.github.laravelspring.cache.CacheStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** Entries in this process's memory. They expire by the application's clock, so a test can travel past them. */
public final class ArrayStore implements CacheStore {

    /** What an entry is taken to cost beside its text. */
    private static final int ENTRY_OVERHEAD = 128;

    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final Clock clock;
    private final ConcurrentMap<String, Entry> entries;
    private final CacheStore locks;

    public ArrayStore(Clock clock, DataSize maximumSize) {
        this.clock = clock;
        this.entries = expiring()
                .maximumWeight(maximumSize.toBytes())
                .weigher((String key, Entry entry) ->
                        ENTRY_OVERHEAD + key.length() + entry.value().length())
                .<String, Entry>build()
                .asMap();
        this.locks = new ArrayStore(clock);
    }

    private ArrayStore(Clock clock) {
        this.clock = clock;
        this.entries = expiring().<String, Entry>build().asMap();
        this.locks = this;
    }

    @Override
    public @Nullable String get(String key) {
        Entry entry = live(key);
        return entry == null ? null : entry.value();
    }

    @Override
    public void put(String key, String value, @Nullable Duration lifetime) {
        entries.put(key, entry(value, lifetime));
    }

    @Override
    public boolean add(String key, String value, @Nullable Duration lifetime) {
        return live(key) == null && entries.putIfAbsent(key, entry(value, lifetime)) == null;
    }

    @Override
    public boolean replace(String key, String expected, String value) {
        Entry entry = live(key);
        return entry != null
                && entry.value().equals(expected)
                && entries.replace(key, entry, new Entry(value, entry.expiry()));
    }

    @Override
    public boolean renew(String key, String expected, String value, @Nullable Duration lifetime) {
        Entry entry = live(key);
        return entry != null && entry.value().equals(expected) && entries.replace(key, entry, entry(value, lifetime));
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public void forEachKey(String prefix, Consumer<String> action) {
        entries.keySet().stream().filter(key -> key.startsWith(prefix)).forEach(action);
    }

    @Override
    public boolean forget(String key) {
        return live(key) != null && entries.remove(key) != null;
    }

    @Override
    public boolean forget(String key, String expected) {
        Entry entry = live(key);
        return entry != null && entry.value().equals(expected) && entries.remove(key, entry);
    }

    @Override
    public void flush() {
        entries.clear();
    }

    @Override
    public CacheStore locks() {
        return locks;
    }

    private @Nullable Entry live(String key) {
        Entry entry = entries.get(key);
        if (entry != null && !clock.instant().isBefore(entry.expiry())) {
            entries.remove(key, entry);
            return null;
        }
        return entry;
    }

    private Entry entry(String value, @Nullable Duration lifetime) {
        return new Entry(
                value, clock.instant().plus(lifetime == null || lifetime.compareTo(FOREVER) > 0 ? FOREVER : lifetime));
    }

    /** Caffeine only reclaims the memory, a while after the expiry, since a test's clock may stand still. */
    private Caffeine<String, Entry> expiring() {
        return Caffeine.newBuilder()
                .expireAfter(Expiry.writing((String key, Entry entry) ->
                        Duration.between(clock.instant(), entry.expiry()).plusMinutes(1)));
    }

    private record Entry(String value, Instant expiry) {}
}
