package io.github.laravelspring.queue.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.CommitHooks;
import io.github.laravelspring.queue.FailureCallback;
import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.ManuallyFailedException;
import io.github.laravelspring.queue.ReservedJob;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.queue.events.JobExceptionOccurred;
import io.github.laravelspring.queue.events.JobFailed;
import io.github.laravelspring.queue.events.JobProcessed;
import io.github.laravelspring.queue.events.JobProcessing;
import java.lang.reflect.UndeclaredThrowableException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/** What happens to a job wherever it runs: the attempt itself, and what follows its success or failure. */
public final class JobRunner {

    private final Application application;
    private final QueueConnections connections;
    private final JobCodec codec;
    private final JobHandlers handlers;
    private final Batches batches;
    private final QueueEvents events;
    private final SingletonSupplier<CommitHooks> commits;

    public JobRunner(
            Application application,
            QueueConnections connections,
            JobCodec codec,
            JobHandlers handlers,
            Batches batches,
            QueueEvents events) {
        this.application = application;
        this.connections = connections;
        this.codec = codec;
        this.handlers = handlers;
        this.batches = batches;
        this.events = events;
        this.commits = SingletonSupplier.of(() -> CommitHooks.of(application));
    }

    /** Never throws: a payload that cannot be read gives a job whose attempt fails with the reason. */
    public RunningJob prepare(String connection, ReservedJob reserved) {
        try {
            JobPayload payload = PayloadJson.read(reserved.payload());
            return new RunningJob(connection, reserved, payload, () -> codec.jobOf(payload), batches::find);
        } catch (InvalidPayloadException unreadable) {
            Supplier<ShouldQueue> refusal = () -> {
                throw unreadable;
            };
            return new RunningJob(
                    connection, reserved, JobPayload.unreadable(reserved.payload()), refusal, batches::find);
        }
    }

    /** Runs the job, and gives what it threw. A job that cannot be read is marked as failed or deleted instead. */
    public Optional<Throwable> attempt(RunningJob job) {
        try {
            if (read(job)) {
                events.publish(new JobProcessing(job.connectionName(), job));
                JobPayload.UniqueLock lock = job.envelope().unique();
                if (lock != null && lock.untilProcessing()) {
                    UniqueLocks.free(job.envelope());
                }
                commits.obtain().rollBackLeftovers(() -> handlers.handle(job));
            }
            return Optional.empty();
        } catch (UndeclaredThrowableException checked) {
            return Optional.of(requireNonNullElse(checked.getCause(), checked));
        } catch (Throwable failure) {
            return Optional.of(failure);
        }
    }

    /** Continues the job's chain and batch. It may be repeated if it throws. */
    public void succeeded(RunningJob job) {
        JobPayload payload = job.envelope();
        events.guarded(() -> UniqueLocks.free(payload));
        batches.settle(payload, MemberOutcome.SUCCEEDED, null);
        if (payload.chain().isEmpty()) {
            return;
        }
        if (connections.isSync(payload.chain().get(0).connection()) && !connections.isSync(job.connectionName())) {
            // The next job runs right here. What it throws is its own failure, and no reason to repeat this one.
            events.guarded(() -> continueChain(payload));
        } else {
            continueChain(payload);
        }
    }

    private void continueChain(JobPayload payload) {
        JobPayload.Link next = payload.chain().get(0);
        JobPayload following = codec.refreshed(next.payload())
                .withChain(payload.chain().subList(1, payload.chain().size()), payload.catching());
        deliver(
                next.connection(),
                next.queue(),
                List.of(PayloadJson.write(following)),
                Duration.ofMillis(next.delay()));
    }

    /** Tells everything that waits for the job of its failure. It may be repeated if it throws. */
    public void failed(RunningJob job, Throwable failure) {
        JobPayload payload = job.envelope();
        events.guarded(() -> UniqueLocks.free(payload));
        batches.settle(payload, MemberOutcome.FAILED, failure);
        events.guarded(() -> callFailedHook(job, failure));
        for (String callback : payload.catching()) {
            events.guarded(() -> codec.decode(callback, FailureCallback.class).handle(failure));
        }
        events.guarded(() -> events.publish(new JobFailed(job.connectionName(), job, failure)));
    }

    /** Hands payloads to their driver now, which on the sync driver runs them. */
    void deliver(String connection, String queue, List<String> payloads, Duration delay) {
        if (connections.isSync(connection)) {
            payloads.forEach(payload -> runHere(prepare(connection, new ReservedJob(queue, payload, 1, ""))));
        } else {
            connections.driver(connection).push(queue, payloads, delay);
        }
    }

    /** A task that runs this very object, in the locale and log context of this moment. */
    Runnable unstored(ShouldQueue job) {
        handlers.requireHandler(job);
        JobPayload payload = codec.describe(job);
        ReservedJob reserved = new ReservedJob("sync", PayloadJson.write(payload), 1, "");
        return () -> runHere(new RunningJob("sync", reserved, payload, () -> job, batches::find));
    }

    /** There is one attempt, and no record of a failure: the caller gets the exception. */
    private void runHere(RunningJob job) {
        JobScope scope = new JobScope(application, job.envelope().origin());
        try (scope) {
            Optional<Throwable> thrown = attempt(job);
            thrown.ifPresent(exception -> events.guarded(
                    () -> events.publish(new JobExceptionOccurred(job.connectionName(), job, exception))));
            Throwable failure = thrown.orElse(job.failure());
            if (failure == null) {
                endHere(job);
                return;
            }
            failed(job, failure);
            // One member must not keep the rest of its batch from being dispatched.
            if (job.envelope().batchId() != null || failure instanceof ManuallyFailedException) {
                events.report(failure);
            } else {
                ReflectionUtils.rethrowRuntimeException(failure);
            }
        }
    }

    private void endHere(RunningJob job) {
        events.guarded(() -> events.publish(new JobProcessed(job.connectionName(), job)));
        if (job.isReleased()) {
            UniqueLocks.free(job.envelope());
            batches.settle(job.envelope(), MemberOutcome.SKIPPED, null);
        } else {
            succeeded(job);
        }
    }

    private static boolean read(RunningJob job) {
        try {
            job.job();
            return true;
        } catch (MissingModel missing) {
            if (job.envelope().rules().deleteWhenMissingModels()) {
                job.delete();
            } else {
                job.fail(requireNonNull(missing.getCause()));
            }
        } catch (InvalidPayloadException unreadable) {
            job.fail(unreadable);
        }
        return false;
    }

    private static void callFailedHook(RunningJob job, Throwable failure) {
        ShouldQueue fresh;
        try {
            fresh = job.freshJob();
        } catch (InvalidPayloadException | MissingModel unreadable) {
            return;
        }
        fresh.failed(failure);
    }
}
