package io.github.laravelspring.cache;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A cache driver: text under keys, with each method atomic. A null lifetime means no expiry. Counters, locks and rate
 * limits are all built on {@link #add} and {@link #replace}.
 */
public interface CacheStore {

    @Nullable
    String get(String key);

    void put(String key, String value, @Nullable Duration lifetime);

    /** Stores the value only if the key has none, and says whether it did. */
    boolean add(String key, String value, @Nullable Duration lifetime);

    /** Changes the value, but not its expiry, only if it is still the expected one, and says whether it did. */
    boolean replace(String key, String expected, String value);

    /** Like {@link #replace}, with a new lifetime. */
    boolean renew(String key, String expected, String value, @Nullable Duration lifetime);

    boolean forget(String key);

    /** Removes the key only if it still has the expected value, and says whether it did. */
    boolean forget(String key, String expected);

    /** Removes this store's own entries, and nothing else that its server holds. */
    void flush();

    /** The store for locks, whose entries {@link #flush} spares and no size limit evicts. */
    CacheStore locks();

    /** Reads before a {@link #replace}. A store whose reads may be stale gives the latest value here. */
    default @Nullable String getForUpdate(String key) {
        return get(key);
    }

    /** Whether other processes see the same entries. */
    default boolean isShared() {
        return true;
    }

    /** Visits the keys that start with a plain, lower-case prefix, in bounded memory. A store that cannot list keys visits none. */
    default void forEachKey(String prefix, Consumer<String> action) {}
}
