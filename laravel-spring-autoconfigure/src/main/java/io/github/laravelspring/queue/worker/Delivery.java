package io.github.laravelspring.queue.worker;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.queue.MaxAttemptsExceededException;
import io.github.laravelspring.queue.ReservedJob;
import io.github.laravelspring.queue.TimeoutExceededException;
import io.github.laravelspring.queue.events.JobExceptionOccurred;
import io.github.laravelspring.queue.events.JobProcessed;
import io.github.laravelspring.queue.internal.JobScope;
import io.github.laravelspring.queue.internal.PayloadJson;
import io.github.laravelspring.queue.internal.RunningJob;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One attempt at a reserved job, from its start to the decision on what becomes of the job. */
final class Delivery implements Runnable {

    /** How long a timed-out job has to react to its interrupt before its thread is given up. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private static final int BOOKKEEPING_ATTEMPTS = 5;
    private static final Duration BOOKKEEPING_DELAY = Duration.ofSeconds(10);

    private final WorkerServices services;
    private final WorkerSettings settings;
    private final HeldJobs held;
    private final Outages outages;
    private final ReservedJob reserved;

    private @Nullable Execution execution;
    private @Nullable Interruption interruption;
    private boolean settling;

    Delivery(WorkerServices services, WorkerSettings settings, HeldJobs held, Outages outages, ReservedJob reserved) {
        this.services = services;
        this.settings = settings;
        this.held = held;
        this.outages = outages;
        this.reserved = reserved;
    }

    ReservedJob reserved() {
        return reserved;
    }

    @Override
    public void run() {
        RunningJob job = services.runner().prepare(services.connections().name(settings.connection()), reserved);
        RetryPolicy policy = new RetryPolicy(job.envelope().rules(), settings);
        JobScope scope = new JobScope(services.application(), job.envelope().origin());
        try (scope) {
            if (!policy.allows(job.attempts(), now())) {
                fail(
                        job,
                        new MaxAttemptsExceededException(job.displayName()
                                + " has no attempts or time left. It was released, or its worker stopped, in attempt "
                                + (job.attempts() - 1) + "."));
                return;
            }
            begin(new Execution(Thread.currentThread(), job, policy, System.nanoTime()));
            Optional<Throwable> thrown = services.runner().attempt(job);
            boolean ours = claimSettlement();
            // Whoever set the flag, it would break the statements that record the result.
            Thread.interrupted();
            if (ours) {
                settle(job, policy, thrown.orElse(null));
            }
        }
    }

    /** Interrupts the job if its time is up, and says whether it has gone on regardless for too long. */
    synchronized boolean enforceTimeout() {
        if (execution == null || settling || execution.policy().timeout().isZero()) {
            return false;
        }
        Duration overdue = Duration.ofNanos(System.nanoTime() - execution.start())
                .minus(execution.policy().timeout());
        if (!overdue.isNegative()) {
            interrupt(Interruption.TIMEOUT);
        }
        return overdue.compareTo(GRACE) > 0;
    }

    synchronized void interruptForShutdown() {
        interrupt(Interruption.SHUTDOWN);
    }

    /** Takes an interrupted job from its thread. Gives the work of settling it, unless it has ended meanwhile. */
    synchronized Optional<Runnable> abandon() {
        Execution stuck = execution;
        if (stuck == null || interruption == null || !claimSettlement()) {
            return Optional.empty();
        }
        Throwable whereabouts =
                new IllegalStateException("The job ignores its interrupt, and its thread is still here");
        whereabouts.setStackTrace(stuck.thread().getStackTrace());
        return Optional.of(() -> {
            JobScope scope =
                    new JobScope(services.application(), stuck.job().envelope().origin());
            try (scope) {
                settle(stuck.job(), stuck.policy(), whereabouts);
            }
        });
    }

    private synchronized void begin(Execution started) {
        execution = started;
    }

    private synchronized void interrupt(Interruption reason) {
        if (execution != null && interruption == null && !settling) {
            interruption = reason;
            execution.thread().interrupt();
        }
    }

    private synchronized boolean claimSettlement() {
        boolean first = !settling;
        settling = true;
        return first;
    }

    /** An interrupted job that returns may have left its work undone, so that never counts as success. */
    private void settle(RunningJob job, RetryPolicy policy, @Nullable Throwable thrown) {
        if (interruption == Interruption.SHUTDOWN) {
            held.release(this, job.payload(), job.attempts() - 1, Duration.ZERO);
            return;
        }
        Throwable exception = interruption == null
                ? thrown
                : new TimeoutExceededException(
                        job.displayName() + " ran for longer than its "
                                + policy.timeout().toMillis() + " ms.",
                        thrown);
        if (exception != null) {
            publish(new JobExceptionOccurred(job.connectionName(), job, exception));
        } else if (!job.hasFailed()) {
            publish(new JobProcessed(job.connectionName(), job));
        }
        Throwable failure = job.failure();
        Duration releaseDelay = job.releaseDelay();
        if (failure != null) {
            fail(job, failure);
        } else if (exception != null && !job.isDeleted()) {
            retryOrFail(job, policy, exception);
        } else if (releaseDelay != null && !job.isDeleted()) {
            held.release(this, job.payload(), job.attempts(), releaseDelay);
        } else {
            Optional.ofNullable(exception).ifPresent(services.events()::report);
            finish(job.attempts() - 1, () -> services.runner().succeeded(job));
        }
    }

    private void retryOrFail(RunningJob job, RetryPolicy policy, Throwable exception) {
        int exceptions = job.envelope().exceptions() + 1;
        boolean fatalTimeout =
                interruption == Interruption.TIMEOUT && policy.rules().failOnTimeout();
        if (fatalTimeout || !policy.allows(job.attempts() + 1, now()) || !policy.allowsExceptions(exceptions)) {
            fail(job, exception);
            return;
        }
        services.events().report(exception);
        String payload = policy.rules().maxExceptions() > 0
                ? PayloadJson.write(job.envelope().withExceptions(exceptions))
                : job.payload();
        held.release(
                this,
                payload,
                job.attempts(),
                requireNonNullElse(job.releaseDelay(), policy.backoffAfter(job.attempts())));
    }

    private void fail(RunningJob job, Throwable failure) {
        services.events().report(failure);
        finish(job.attempts(), () -> {
            services.failedJobs().log(job.uuid(), job.connectionName(), job.queue(), job.payload(), failure);
            services.runner().failed(job, failure);
        });
    }

    /** The job leaves its queue only once its result is on record. Failing that, it comes round again. */
    private void finish(int usedAttempts, Runnable bookkeeping) {
        if (outages.persist("record how a job ended", BOOKKEEPING_ATTEMPTS, bookkeeping)) {
            held.delete(this);
        } else {
            held.release(this, reserved.payload(), usedAttempts, BOOKKEEPING_DELAY);
        }
    }

    private void publish(Object event) {
        services.events().guarded(() -> services.events().publish(event));
    }

    private Instant now() {
        return services.application().clock().instant();
    }

    private enum Interruption {
        TIMEOUT,
        SHUTDOWN
    }

    private record Execution(Thread thread, RunningJob job, RetryPolicy policy, long start) {}
}
