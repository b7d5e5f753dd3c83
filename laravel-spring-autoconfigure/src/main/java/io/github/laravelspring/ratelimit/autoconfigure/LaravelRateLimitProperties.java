package io.github.laravelspring.ratelimit.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The rate limiter's settings. Its store is {@code laravel.cache.limiter}.
 *
 * @param enabled whether the application has the rate limiter
 */
@ConfigurationProperties("laravel.rate-limit")
public record LaravelRateLimitProperties(
        @DefaultValue("true") boolean enabled) {}
