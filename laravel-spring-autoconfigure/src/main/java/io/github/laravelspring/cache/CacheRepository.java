package io.github.laravelspring.cache;

import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.foundation.internal.Conversions;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** One cache store with all its conveniences. Values are stored as copies, and null is never stored. */
@Swappable
public interface CacheRepository {

    @Nullable
    Object get(String key);

    void put(String key, Object value, Duration lifetime);

    void put(String key, Object value, Instant expiry);

    void forever(String key, Object value);

    /** Stores the value only if the key has none, atomically, and says whether it did. */
    boolean add(String key, Object value, Duration lifetime);

    /** Adds to a whole number atomically, from zero if there is none, and keeps its expiry. */
    long increment(String key, long amount);

    /** The cached value, else the supplier's, which is stored. Of callers that miss at once, on any node, one computes. */
    <T> T remember(String key, Duration lifetime, Supplier<T> supplier);

    <T> T rememberForever(String key, Supplier<T> supplier);

    boolean forget(String key);

    void flush();

    /** The entries with exactly these tags, in any order. Its {@code flush} ends all entries that have any of them. */
    @CheckReturnValue
    CacheRepository tags(String... names);

    /** A lock that ends by itself after the lifetime. Making it does not take it. */
    @CheckReturnValue
    Lock lock(String name, Duration lifetime);

    /** A lock that was taken elsewhere, by its {@link Lock#owner}. */
    @CheckReturnValue
    Lock restoreLock(String name, String owner);

    CacheStore getStore();

    default <T> @Nullable T get(String key, Class<T> type) {
        return Conversions.typed(get(key), type, "The cached value of \"" + key + "\"");
    }

    /** The cached value, else the supplier's, which is not stored. */
    @SuppressWarnings("unchecked")
    default <T> T get(String key, Supplier<T> fallback) {
        Object value = get(key);
        return value != null ? (T) value : fallback.get();
    }

    default boolean has(String key) {
        return get(key) != null;
    }

    default void put(String key, Object value) {
        forever(key, value);
    }

    default long increment(String key) {
        return increment(key, 1);
    }

    default long decrement(String key) {
        return increment(key, -1);
    }

    default long decrement(String key, long amount) {
        return increment(key, -amount);
    }

    default <T> @Nullable T pull(String key, Class<T> type) {
        T value = get(key, type);
        forget(key);
        return value;
    }

    /** The values that are there, by key. */
    default Map<String, Object> many(String... keys) {
        Map<String, Object> values = new LinkedHashMap<>();
        Arrays.stream(keys).forEach(key -> Optional.ofNullable(get(key)).ifPresent(value -> values.put(key, value)));
        return values;
    }

    default void putMany(Map<String, ?> values, Duration lifetime) {
        values.forEach((key, value) -> put(key, value, lifetime));
    }

    default <T> T get(String key, Class<T> type, T fallback) {
        return Objects.requireNonNullElse(get(key, type), fallback);
    }
}
