package io.github.laravelspring.cache.autoconfigure;

import io.github.laravelspring.cache.CacheStoreSettings;
import io.github.laravelspring.foundation.autoconfigure.LaravelSharingProperties;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.convert.DurationUnit;

/**
 * The cache's settings.
 *
 * @param enabled whether the application has the cache
 * @param defaultStore the store behind the Cache facade
 * @param stores the stores by name; one that is named after its driver needs no entry
 * @param limiter the store for rate limits, if not the default one
 * @param cacheManager whether Spring's Cacheable annotation uses the default store
 * @param cacheManagerLifetime how long those entries last; by default for ever
 */
@ConfigurationProperties("laravel.cache")
public record LaravelCacheProperties(
        @DefaultValue("true") boolean enabled,
        @Name("default") @DefaultValue("array") String defaultStore,
        @DefaultValue Map<String, CacheStoreSettings> stores,
        @Nullable String limiter,
        @DefaultValue("false") boolean cacheManager,
        @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration cacheManagerLifetime) {

    private static final List<String> BUILT_IN =
            List.of("array", "null", "file", "database", "redis", "memcached", "dynamodb");

    Map<String, CacheStoreSettings> allStores(String applicationName, LaravelSharingProperties sharing) {
        String owner = sharing.ownName(Str.slug(applicationName));
        CacheStoreSettings defaults = new Binder().bindOrCreate("none", CacheStoreSettings.class);
        Map<String, CacheStoreSettings> all = new HashMap<>(stores);
        BUILT_IN.forEach(name -> all.putIfAbsent(name, defaults));
        all.replaceAll((name, store) -> new CacheStoreSettings(
                Objects.requireNonNullElse(store.driver(), name),
                Objects.requireNonNullElse(store.prefix(), owner + ":cache:" + Str.slug(name) + ":"),
                store.events(),
                store.maximumSize(),
                store.path() + "/" + name,
                store.connection(),
                store.table(),
                store.keyAttribute(),
                store.lockTable(),
                store.servers(),
                store.timeout(),
                store.options()));
        return all;
    }

    /** The stores that the settings name, whose drivers must be there at start-up. */
    Set<String> storesInUse() {
        return Stream.concat(stores.keySet().stream(), Stream.of(defaultStore, limiter))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }
}
