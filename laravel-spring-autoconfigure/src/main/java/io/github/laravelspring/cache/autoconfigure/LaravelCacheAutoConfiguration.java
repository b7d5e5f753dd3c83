package io.github.laravelspring.cache.autoconfigure;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.cache.console.CacheClearCommand;
import io.github.laravelspring.cache.console.CacheForgetCommand;
import io.github.laravelspring.cache.console.PruneStaleTagsCommand;
import io.github.laravelspring.cache.internal.DefaultCacheStoreManager;
import io.github.laravelspring.database.migration.ComponentTables;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelSharingProperties;
import io.github.laravelspring.foundation.codec.ValueCodec;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.cache.CacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Sets up the cache stores. */
@AutoConfiguration(
        after = LaravelFoundationAutoConfiguration.class,
        beforeName = "org.springframework.boot.cache.autoconfigure.CacheAutoConfiguration")
@ConditionalOnComponent("cache")
@ConditionalOnClass(name = "com.github.benmanes.caffeine.cache.Caffeine")
@EnableConfigurationProperties(LaravelCacheProperties.class)
@Import({CacheClearCommand.class, CacheForgetCommand.class, PruneStaleTagsCommand.class})
public final class LaravelCacheAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    CacheStoreManager laravelCacheStoreManager(
            Application application,
            LaravelAppProperties app,
            LaravelSharingProperties sharing,
            LaravelCacheProperties properties,
            ValueCodec codec) {
        DefaultCacheStoreManager stores = new DefaultCacheStoreManager(
                properties.allStores(app.name(), sharing), CacheDrivers.of(application), codec, application);
        application.booted(() -> properties.storesInUse().forEach(stores::verify));
        return stores;
    }

    @Bean
    @ConditionalOnMissingBean
    CacheRepository laravelCache(CacheStoreManager stores, LaravelCacheProperties properties) {
        return stores.store(properties.defaultStore());
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnBooleanProperty("laravel.cache.cache-manager")
    CacheManager laravelCacheManager(CacheRepository cache, LaravelCacheProperties properties) {
        return new TaggedCacheManager(cache, properties.cacheManagerLifetime(), new ConcurrentHashMap<>());
    }

    @Bean
    ComponentTables laravelCacheTables(
            Application application,
            LaravelAppProperties app,
            LaravelSharingProperties sharing,
            LaravelCacheProperties properties) {
        return () -> properties.storesInUse().stream()
                .map(properties.allStores(app.name(), sharing)::get)
                .filter(store -> store != null && store.driver().equals("database"))
                .flatMap(store -> CacheDrivers.InDatabase.tables(application, store))
                .toList();
    }
}
