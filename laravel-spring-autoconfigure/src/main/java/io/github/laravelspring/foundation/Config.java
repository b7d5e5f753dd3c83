package io.github.laravelspring.foundation;

import org.jspecify.annotations.Nullable;

/** The facade of {@link ConfigRepository}. */
public final class Config {

    private Config() {}

    public static @Nullable Object get(String key) {
        return repository().get(key);
    }

    public static <T> @Nullable T get(String key, Class<T> type) {
        return repository().get(key, type);
    }

    public static void set(String key, Object value) {
        repository().set(key, value);
    }

    public static boolean has(String key) {
        return repository().has(key);
    }

    public static String string(String key, String fallback) {
        return repository().string(key, fallback);
    }

    public static int integer(String key, int fallback) {
        return repository().integer(key, fallback);
    }

    public static boolean bool(String key, boolean fallback) {
        return repository().bool(key, fallback);
    }

    private static ConfigRepository repository() {
        return Facade.root(ConfigRepository.class);
    }
}
