package io.github.laravelspring.ratelimit.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.cache.autoconfigure.LaravelCacheProperties;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.ratelimit.RateLimits;
import io.github.laravelspring.ratelimit.internal.CachedRateLimits;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Sets up the rate limiter on a cache store. */
@AutoConfiguration(after = LaravelCacheAutoConfiguration.class)
@ConditionalOnComponent("rate-limit")
@ConditionalOnBean(CacheStoreManager.class)
@EnableConfigurationProperties({LaravelRateLimitProperties.class, LaravelCacheProperties.class})
public final class LaravelRateLimitAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    RateLimits laravelRateLimits(Application application, CacheStoreManager stores, LaravelCacheProperties cache) {
        return new CachedRateLimits(
                stores.store(requireNonNullElse(cache.limiter(), cache.defaultStore())), application.clock());
    }
}
