package io.github.laravelspring.queue.middleware;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.JobMiddleware;
import io.github.laravelspring.ratelimit.RateLimits;
import java.time.Duration;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/**
 * Releases a job that throws. Once the jobs of its class have thrown too often in a window, with no success between,
 * they are released untried until the window ends.
 */
public final class ThrottlesExceptions implements JobMiddleware {

    private static final Log LOG = LogFactory.getLog(ThrottlesExceptions.class);

    private final int maxExceptions;
    private final Duration window;
    private final Duration backoff;
    private final @Nullable String key;

    public ThrottlesExceptions(int maxExceptions, Duration window) {
        this(maxExceptions, window, Duration.ZERO, null);
    }

    private ThrottlesExceptions(int maxExceptions, Duration window, Duration backoff, @Nullable String key) {
        Assert.isTrue(maxExceptions > 0, "At least one exception must be allowed.");
        this.maxExceptions = maxExceptions;
        this.window = window;
        this.backoff = backoff;
        this.key = key;
    }

    /** The pause after an exception while the limit is not reached. */
    @CheckReturnValue
    public ThrottlesExceptions backoff(Duration delay) {
        return new ThrottlesExceptions(maxExceptions, window, delay, key);
    }

    /** Counts under this key, which several job classes can share. */
    @CheckReturnValue
    public ThrottlesExceptions by(String bucket) {
        return new ThrottlesExceptions(maxExceptions, window, backoff, bucket);
    }

    @Override
    public void handle(JobContext job, Runnable next) {
        RateLimits counters = Facade.root(RateLimits.class);
        String counter = "job-exceptions:" + requireNonNullElse(key, job.displayName());
        if (counters.tooManyAttempts(counter, maxExceptions)) {
            job.release(counters.availableIn(counter));
            return;
        }
        try {
            next.run();
        } catch (RuntimeException failure) {
            LOG.warn(job.displayName() + " threw, and is released.", failure);
            counters.hit(counter, window);
            job.release(backoff);
            return;
        }
        counters.clear(counter);
    }
}
