package io.github.laravelspring.queue.worker;

import java.util.function.BooleanSupplier;

/**
 * When a worker stops or pauses by itself.
 *
 * @param stopsWhenStuck whether it stops after giving up on a job, so that a supervisor can end that job's thread
 * @param finished asked about twice a second, as {@code paused} is
 */
public record WorkerLimits(
        long maxJobs,
        boolean stopWhenEmpty,
        boolean stopsWhenStuck,
        BooleanSupplier finished,
        BooleanSupplier paused) {}
