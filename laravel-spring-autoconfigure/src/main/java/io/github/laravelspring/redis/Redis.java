package io.github.laravelspring.redis;

import io.github.laravelspring.foundation.App;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.core.types.Expiration;
import org.springframework.lang.CheckReturnValue;

/** Redis for text values. Keys are sent as they are given, with no prefix. */
public final class Redis {

    private Redis() {}

    /** Spring's template, which has all the other commands. */
    public static StringRedisTemplate connection() {
        return new RedisManager(App.current()).connection(null);
    }

    public static StringRedisTemplate connection(String name) {
        return new RedisManager(App.current()).connection(name);
    }

    public static @Nullable String get(String key) {
        return connection().opsForValue().get(key);
    }

    public static void set(String key, String value) {
        connection().opsForValue().set(key, value);
    }

    public static void set(String key, String value, Duration lifetime) {
        connection().opsForValue().set(key, value, Expiration.from(lifetime));
    }

    public static long incr(String key) {
        return Objects.requireNonNull(connection().opsForValue().increment(key));
    }

    public static long del(String... keys) {
        return Objects.requireNonNull(connection().delete(List.of(keys)));
    }

    public static void publish(String channel, String message) {
        connection().convertAndSend(channel, message);
    }

    /** Limits how often work starts, across all nodes. */
    @CheckReturnValue
    public static RedisThrottle throttle(String name) {
        return new RedisThrottle(name, 1, Duration.ofMinutes(1), LimiterScript.DEFAULT_WAIT);
    }

    /** Limits how many runs are at work at once, across all nodes. */
    @CheckReturnValue
    public static RedisFunnel funnel(String name) {
        return new RedisFunnel(name, 1, Duration.ofMinutes(1), LimiterScript.DEFAULT_WAIT);
    }
}
