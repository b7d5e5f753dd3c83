package io.github.laravelspring.foundation;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * Reads Spring's {@code Environment} by Laravel's keys. A key is looked up under {@code laravel.} first and then as it
 * is, so {@code app.name} and {@code server.port} both work; {@code snake_case} finds {@code kebab-case}.
 */
@Swappable
public interface ConfigRepository {

    /** A scalar, or the ordered map or list of everything below the key; null when there is nothing. */
    @Nullable
    Object get(String key);

    /** The value converted, or bound as Spring Boot binds properties, so that a group of keys can fill a record. */
    <T> @Nullable T get(String key, Class<T> type);

    /**
     * Overrides a value for the whole application, or until the current test ends. A map overrides the keys that it
     * has. Bound properties do not change.
     */
    void set(String key, Object value);

    default boolean has(String key) {
        return get(key) != null;
    }

    default String string(String key, String fallback) {
        return requireNonNullElse(get(key, String.class), fallback);
    }

    default int integer(String key, int fallback) {
        return requireNonNullElse(get(key, Integer.class), fallback);
    }

    default boolean bool(String key, boolean fallback) {
        return requireNonNullElse(get(key, Boolean.class), fallback);
    }
}
