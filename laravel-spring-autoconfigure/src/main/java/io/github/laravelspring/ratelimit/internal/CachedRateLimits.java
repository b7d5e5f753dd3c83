package io.github.laravelspring.ratelimit.internal;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.ratelimit.Attempt;
import io.github.laravelspring.ratelimit.Limit;
import io.github.laravelspring.ratelimit.RateLimits;
import io.github.laravelspring.support.internal.Suggestions;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;

/** Keeps each window's count and end in one cache entry, which is changed by compare-and-set. */
public final class CachedRateLimits implements RateLimits {

    private final CacheRepository cache;
    private final Clock clock;
    private final Map<String, Function<Object, List<Limit>>> limiters = new ConcurrentHashMap<>();

    public CachedRateLimits(CacheRepository cache, Clock clock) {
        this.cache = cache;
        this.clock = clock;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> void defineAll(String name, Function<T, List<Limit>> limits) {
        limiters.put(name, subject -> limits.apply((T) subject));
    }

    @Override
    public boolean isDefined(String name) {
        return limiters.containsKey(name);
    }

    @Override
    public List<Limit> limits(String name, Object subject) {
        Function<Object, List<Limit>> limiter = limiters.get(name);
        if (limiter == null) {
            throw new IllegalArgumentException("There is no rate limiter \"%s\".%s"
                    .formatted(name, Suggestions.didYouMean(name, limiters.keySet())));
        }
        return limiter.apply(subject);
    }

    @Override
    public Attempt attempt(String key, int maxAttempts, Duration window) {
        CacheStore store = cache.getStore();
        String entry = entryName(key);
        while (true) {
            String text = store.getForUpdate(entry);
            Window current = openWindow(text)
                    .orElseGet(() -> new Window(0, clock.instant().plus(window)));
            if (current.count() >= maxAttempts) {
                return new Attempt(false, 0, untilEndOf(current));
            }
            String counted = new Window(current.count() + 1, current.end()).print();
            boolean stored = text == null
                    ? store.add(entry, counted, window)
                    : store.renew(entry, text, counted, untilEndOf(current).plusMillis(1));
            if (stored) {
                return new Attempt(true, maxAttempts - current.count() - 1, untilEndOf(current));
            }
        }
    }

    @Override
    public int attempts(String key) {
        return window(key).map(Window::count).orElse(0);
    }

    @Override
    public Duration availableIn(String key) {
        return window(key).map(this::untilEndOf).orElse(Duration.ZERO);
    }

    @Override
    public void clear(String key) {
        cache.getStore().forget(entryName(key));
    }

    private Optional<Window> window(String key) {
        return openWindow(cache.getStore().get(entryName(key)));
    }

    /** A store may keep an entry a little past its end. */
    private Optional<Window> openWindow(@Nullable String text) {
        return Optional.ofNullable(text)
                .map(Window::parse)
                .filter(window -> window.end().isAfter(clock.instant()));
    }

    private Duration untilEndOf(Window window) {
        Duration left = Duration.between(clock.instant(), window.end());
        return left.isNegative() ? Duration.ZERO : left;
    }

    /** Hashed, because keys hold users' text of any length. */
    private static String entryName(String key) {
        return "rate-limit:" + DigestUtils.md5DigestAsHex(key.getBytes(StandardCharsets.UTF_8));
    }

    private record Window(int count, Instant end) {

        static Window parse(String text) {
            int separator = text.indexOf(':');
            return new Window(
                    Integer.parseInt(text.substring(0, separator)),
                    Instant.ofEpochMilli(Long.parseLong(text.substring(separator + 1))));
        }

        String print() {
            return count + ":" + end.toEpochMilli();
        }
    }
}
