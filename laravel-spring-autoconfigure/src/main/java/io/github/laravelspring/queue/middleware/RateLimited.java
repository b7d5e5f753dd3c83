package io.github.laravelspring.queue.middleware;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.queue.DelegatingJob;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.JobMiddleware;
import io.github.laravelspring.ratelimit.Attempt;
import io.github.laravelspring.ratelimit.Limit;
import io.github.laravelspring.ratelimit.RateLimits;
import org.springframework.lang.CheckReturnValue;

/** Releases a job that a named limiter has no room for, until the limit's window ends. The limiter is given the job. */
public final class RateLimited implements JobMiddleware {

    private final String limiter;
    private final boolean releases;

    public RateLimited(String limiter) {
        this(limiter, true);
    }

    private RateLimited(String limiter, boolean releases) {
        this.limiter = limiter;
        this.releases = releases;
    }

    /** Drops the job instead. */
    @CheckReturnValue
    public RateLimited dontRelease() {
        return new RateLimited(limiter, false);
    }

    @Override
    public void handle(JobContext job, Runnable next) {
        RateLimits counters = Facade.root(RateLimits.class);
        for (Limit limit : counters.limits(limiter, DelegatingJob.subjectOf(job.job()))) {
            if (limit.isUnlimited()) {
                continue;
            }
            String key = "job:" + limiter + ":" + limit.window().toMillis() + ":" + limit.key();
            Attempt attempt = counters.attempt(key, limit.maxAttempts(), limit.window());
            if (!attempt.allowed()) {
                if (releases) {
                    job.release(attempt.availableIn());
                }
                return;
            }
        }
        next.run();
    }
}
