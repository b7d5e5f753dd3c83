package io.github.laravelspring.cache.autoconfigure;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.cache.CacheStoreSettings;
import io.github.laravelspring.cache.CacheStores;
import io.github.laravelspring.cache.internal.ConfiguredCacheStores;
import io.github.laravelspring.cache.store.ArrayStore;
import io.github.laravelspring.cache.store.NullStore;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.DriverRegistry;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.codec.ValueCodec;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Sets up the cache stores. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("cache")
@ConditionalOnClass(name = "com.github.benmanes.caffeine.cache.Caffeine")
@EnableConfigurationProperties(LaravelCacheProperties.class)
public final class LaravelCacheAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    CacheStores laravelCacheStores(Application application, LaravelCacheProperties properties, ValueCodec codec) {
        DriverRegistry<CacheStoreSettings, CacheStore> drivers = new DriverRegistry<CacheStoreSettings, CacheStore>(
                        "cache")
                .extend("array", settings -> new ArrayStore(application.clock(), settings.maximumSize()))
                .extend("null", settings -> new NullStore());
        ConfiguredCacheStores stores =
                new ConfiguredCacheStores(properties.allStores(), drivers, codec, application.clock());
        application.booted(() -> properties.allStores().keySet().forEach(stores::verify));
        return stores;
    }

    @Bean
    @ConditionalOnMissingBean
    CacheRepository laravelCache(CacheStores stores, LaravelCacheProperties properties) {
        return stores.store(properties.defaultStore());
    }
}
