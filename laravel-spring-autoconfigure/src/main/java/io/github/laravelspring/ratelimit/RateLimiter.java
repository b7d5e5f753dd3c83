package io.github.laravelspring.ratelimit;

import io.github.laravelspring.foundation.Facade;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** The facade of {@link RateLimits}. */
public final class RateLimiter {

    private RateLimiter() {}

    public static <T> void define(String name, Function<T, Limit> limit) {
        limits().define(name, limit);
    }

    public static <T> void defineAll(String name, Function<T, List<Limit>> limits) {
        limits().defineAll(name, limits);
    }

    public static Attempt attempt(String key, int maxAttempts, Duration window) {
        return limits().attempt(key, maxAttempts, window);
    }

    public static boolean attempt(String key, int maxPerMinute, Runnable work) {
        return limits().attempt(key, maxPerMinute, work);
    }

    public static boolean attempt(String key, int maxAttempts, Duration window, Runnable work) {
        return limits().attempt(key, maxAttempts, window, work);
    }

    public static int hit(String key) {
        return limits().hit(key);
    }

    public static int hit(String key, Duration window) {
        return limits().hit(key, window);
    }

    public static int attempts(String key) {
        return limits().attempts(key);
    }

    public static boolean tooManyAttempts(String key, int maxAttempts) {
        return limits().tooManyAttempts(key, maxAttempts);
    }

    public static int remaining(String key, int maxAttempts) {
        return limits().remaining(key, maxAttempts);
    }

    public static Duration availableIn(String key) {
        return limits().availableIn(key);
    }

    public static void clear(String key) {
        limits().clear(key);
    }

    private static RateLimits limits() {
        return Facade.root(RateLimits.class);
    }
}
