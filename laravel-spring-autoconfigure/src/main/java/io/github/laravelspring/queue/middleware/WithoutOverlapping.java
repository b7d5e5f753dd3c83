package io.github.laravelspring.queue.middleware;

import io.github.laravelspring.cache.Cache;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.JobMiddleware;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** Releases a job while another of its class with the same key is running. The lock is in the default cache store. */
public final class WithoutOverlapping implements JobMiddleware {

    private final String key;
    private final @Nullable Duration releaseAfter;
    private final Duration expireAfter;
    private final boolean shared;

    /** The key counts by its text. */
    public WithoutOverlapping(Object key) {
        this(key.toString(), Duration.ZERO, Duration.ofDays(1), false);
    }

    private WithoutOverlapping(String key, @Nullable Duration releaseAfter, Duration expireAfter, boolean shared) {
        this.key = key;
        this.releaseAfter = releaseAfter;
        this.expireAfter = expireAfter;
        this.shared = shared;
    }

    @CheckReturnValue
    public WithoutOverlapping releaseAfter(Duration delay) {
        return new WithoutOverlapping(key, delay, expireAfter, shared);
    }

    /** Drops an overlapping job instead. */
    @CheckReturnValue
    public WithoutOverlapping dontRelease() {
        return new WithoutOverlapping(key, null, expireAfter, shared);
    }

    /** When the lock of a worker that died ends by itself; after a day, if this is not called. */
    @CheckReturnValue
    public WithoutOverlapping expireAfter(Duration lifetime) {
        return new WithoutOverlapping(key, releaseAfter, lifetime, shared);
    }

    /** Makes the key hold across job classes. */
    @CheckReturnValue
    public WithoutOverlapping shared() {
        return new WithoutOverlapping(key, releaseAfter, expireAfter, true);
    }

    @Override
    public void handle(JobContext job, Runnable next) {
        Lock lock = Cache.lock("job-overlap:" + (shared ? "" : job.displayName()) + ":" + key, expireAfter);
        if (!lock.get()) {
            Optional.ofNullable(releaseAfter).ifPresent(job::release);
            return;
        }
        try {
            next.run();
        } finally {
            // A timeout's interrupt would keep the release from reaching the store.
            boolean interrupted = Thread.interrupted();
            lock.release();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
