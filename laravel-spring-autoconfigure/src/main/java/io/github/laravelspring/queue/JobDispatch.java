package io.github.laravelspring.queue;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job on its way to a queue.
 *
 * @param chain the jobs that follow it, each once the one before has succeeded
 */
public record JobDispatch(
        ShouldQueue job,
        DispatchOptions options,
        List<ShouldQueue> chain,
        @Nullable String batchId) {

    public JobDispatch {
        chain = List.copyOf(chain);
    }

    public static JobDispatch of(ShouldQueue job, DispatchOptions options) {
        return new JobDispatch(job, options, List.of(), null);
    }

    /** Null is the default connection. */
    public @Nullable String connection() {
        return choose(options.connection(), job.viaConnection());
    }

    /** Null is the connection's default queue. */
    public @Nullable String queue() {
        return choose(options.queue(), job.viaQueue());
    }

    public Duration delay() {
        Duration delay = options.delay() != null ? options.delay() : job.withDelay();
        return delay == null || delay.isNegative() ? Duration.ZERO : delay;
    }

    /** A dispatch overrules its one job, but a job of a chain overrules the chain. */
    private @Nullable String choose(@Nullable String dispatched, @Nullable String own) {
        boolean ownFirst = !chain.isEmpty() && batchId == null;
        return dispatched == null || (ownFirst && own != null) ? own : dispatched;
    }
}
