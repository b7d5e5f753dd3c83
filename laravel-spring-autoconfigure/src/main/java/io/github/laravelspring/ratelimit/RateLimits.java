package io.github.laravelspring.ratelimit;

import io.github.laravelspring.foundation.Swappable;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Counts attempts in a cache store, and keeps the named limiters. */
@Swappable
public interface RateLimits {

    /** Names a limiter with several limits, which are checked in order. The subject is a request or a job. */
    <T> void defineAll(String name, Function<T, List<Limit>> limits);

    boolean isDefined(String name);

    /** What the named limiter says for a subject. */
    List<Limit> limits(String name, Object subject);

    /** Counts an attempt if the window has room, in one atomic step. */
    Attempt attempt(String key, int maxAttempts, Duration window);

    int attempts(String key);

    /** The time until the key's window ends. */
    Duration availableIn(String key);

    void clear(String key);

    default <T> void define(String name, Function<T, Limit> limit) {
        defineAll(name, (T subject) -> List.of(limit.apply(subject)));
    }

    /** Runs the work if the minute has room, and says whether it did. */
    default boolean attempt(String key, int maxPerMinute, Runnable work) {
        return attempt(key, maxPerMinute, Duration.ofMinutes(1), work);
    }

    default boolean attempt(String key, int maxAttempts, Duration window, Runnable work) {
        boolean allowed = attempt(key, maxAttempts, window).allowed();
        if (allowed) {
            work.run();
        }
        return allowed;
    }

    /** Counts an attempt whatever the limit, and gives the count. */
    default int hit(String key, Duration window) {
        return Integer.MAX_VALUE - attempt(key, Integer.MAX_VALUE, window).remaining();
    }

    default int hit(String key) {
        return hit(key, Duration.ofMinutes(1));
    }

    default boolean tooManyAttempts(String key, int maxAttempts) {
        return attempts(key) >= maxAttempts;
    }

    default int remaining(String key, int maxAttempts) {
        return Math.max(0, maxAttempts - attempts(key));
    }
}
