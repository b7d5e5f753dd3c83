package io.github.laravelspring.cache.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.cache.CacheStoreSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.util.unit.DataSize;

/**
 * The cache's settings.
 *
 * @param enabled whether the application has the cache
 * @param defaultStore the store behind the Cache facade
 * @param stores the stores by name; "array" and "null" need no entry
 * @param limiter the store for rate limits, if not the default one
 */
@ConfigurationProperties("laravel.cache")
public record LaravelCacheProperties(
        @DefaultValue("true") boolean enabled,
        @Name("default") @DefaultValue("array") String defaultStore,
        @DefaultValue Map<String, CacheStoreSettings> stores,
        @Nullable String limiter) {

    private static final DataSize DEFAULT_SIZE = DataSize.ofMegabytes(64);

    Map<String, CacheStoreSettings> allStores() {
        Map<String, CacheStoreSettings> all = new HashMap<>();
        List.of("array", "null")
                .forEach(driver -> all.put(driver, new CacheStoreSettings(driver, DEFAULT_SIZE, Map.of())));
        stores.forEach((name, store) -> all.put(
                name,
                new CacheStoreSettings(
                        requireNonNullElse(store.driver(), name), store.maximumSize(), store.options())));
        return all;
    }
}
