package io.github.laravelspring.ratelimit;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/** How many attempts a window of time allows. The window starts with the first attempt. */
public final class Limit {

    private static final Limit NONE = new Limit(Integer.MAX_VALUE, Duration.ofMinutes(1), "", null);

    private final int maxAttempts;
    private final Duration window;
    private final String key;
    private final @Nullable BiFunction<Object, Map<String, String>, Object> response;

    private Limit(
            int maxAttempts,
            Duration window,
            String key,
            @Nullable BiFunction<Object, Map<String, String>, Object> response) {
        this.maxAttempts = maxAttempts;
        this.window = window;
        this.key = key;
        this.response = response;
    }

    public static Limit per(Duration window, int maxAttempts) {
        Assert.isTrue(
                window.compareTo(Duration.ZERO) > 0 && maxAttempts >= 0,
                "A limit needs a positive window and no negative count.");
        return new Limit(maxAttempts, window, "", null);
    }

    public static Limit perSecond(int maxAttempts) {
        return per(Duration.ofSeconds(1), maxAttempts);
    }

    public static Limit perMinute(int maxAttempts) {
        return per(Duration.ofMinutes(1), maxAttempts);
    }

    public static Limit perHour(int maxAttempts) {
        return per(Duration.ofHours(1), maxAttempts);
    }

    public static Limit perDay(int maxAttempts) {
        return per(Duration.ofDays(1), maxAttempts);
    }

    public static Limit none() {
        return NONE;
    }

    /** Counts apart for each value, such as a user's id or a client's address. */
    @CheckReturnValue
    public Limit by(@Nullable Object segment) {
        return new Limit(maxAttempts, window, Objects.toString(segment, ""), response);
    }

    /** Answers a refused request in place of the 429 page. The function gets the request and the limit's headers. */
    @CheckReturnValue
    @SuppressWarnings("unchecked")
    public <T> Limit response(BiFunction<T, Map<String, String>, Object> responder) {
        return new Limit(maxAttempts, window, key, (subject, headers) -> responder.apply((T) subject, headers));
    }

    public Optional<Object> respond(Object subject, Map<String, String> headers) {
        return Optional.ofNullable(response).map(responder -> responder.apply(subject, headers));
    }

    public boolean isUnlimited() {
        return maxAttempts == Integer.MAX_VALUE;
    }

    public int maxAttempts() {
        return maxAttempts;
    }

    public Duration window() {
        return window;
    }

    public String key() {
        return key;
    }
}
