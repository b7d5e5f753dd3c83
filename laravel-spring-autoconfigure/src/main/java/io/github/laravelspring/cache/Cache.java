package io.github.laravelspring.cache;

import io.github.laravelspring.foundation.Facade;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** The facade of the default {@link CacheRepository} and of {@link CacheStoreManager}. */
public final class Cache {

    private Cache() {}

    public static CacheRepository store(String name) {
        return Facade.root(CacheStoreManager.class).store(name);
    }

    public static void extend(String driver, Function<CacheStoreSettings, ? extends CacheStore> factory) {
        Facade.root(CacheStoreManager.class).extend(driver, factory);
    }

    public static @Nullable Object get(String key) {
        return repository().get(key);
    }

    public static <T> @Nullable T get(String key, Class<T> type) {
        return repository().get(key, type);
    }

    public static <T> T get(String key, Supplier<T> fallback) {
        return repository().get(key, fallback);
    }

    public static <T> T get(String key, Class<T> type, T fallback) {
        return repository().get(key, type, fallback);
    }

    public static Map<String, Object> many(String... keys) {
        return repository().many(keys);
    }

    public static void putMany(Map<String, ?> values, Duration lifetime) {
        repository().putMany(values, lifetime);
    }

    @CheckReturnValue
    public static CacheRepository tags(String... names) {
        return repository().tags(names);
    }

    public static boolean has(String key) {
        return repository().has(key);
    }

    public static void put(String key, Object value) {
        repository().put(key, value);
    }

    public static void put(String key, Object value, Duration lifetime) {
        repository().put(key, value, lifetime);
    }

    public static void put(String key, Object value, Instant expiry) {
        repository().put(key, value, expiry);
    }

    public static void forever(String key, Object value) {
        repository().forever(key, value);
    }

    public static boolean add(String key, Object value, Duration lifetime) {
        return repository().add(key, value, lifetime);
    }

    public static long increment(String key) {
        return repository().increment(key);
    }

    public static long increment(String key, long amount) {
        return repository().increment(key, amount);
    }

    public static long decrement(String key) {
        return repository().decrement(key);
    }

    public static long decrement(String key, long amount) {
        return repository().decrement(key, amount);
    }

    public static <T> @Nullable T pull(String key, Class<T> type) {
        return repository().pull(key, type);
    }

    public static <T> T remember(String key, Duration lifetime, Supplier<T> supplier) {
        return repository().remember(key, lifetime, supplier);
    }

    public static <T> T rememberForever(String key, Supplier<T> supplier) {
        return repository().rememberForever(key, supplier);
    }

    public static boolean forget(String key) {
        return repository().forget(key);
    }

    public static void flush() {
        repository().flush();
    }

    @CheckReturnValue
    public static Lock lock(String name, Duration lifetime) {
        return repository().lock(name, lifetime);
    }

    @CheckReturnValue
    public static Lock restoreLock(String name, String owner) {
        return repository().restoreLock(name, owner);
    }

    private static CacheRepository repository() {
        return Facade.root(CacheRepository.class);
    }
}
