package io.github.laravelspring.queue.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.CommitHooks;
import io.github.laravelspring.queue.Batch;
import io.github.laravelspring.queue.BatchCallback;
import io.github.laravelspring.queue.BatchFailureCallback;
import io.github.laravelspring.queue.DispatchOptions;
import io.github.laravelspring.queue.JobDispatch;
import io.github.laravelspring.queue.PendingBatch;
import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.support.Str;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Starts batches, counts their jobs as they end, and runs their callbacks. */
public final class Batches {

    private final Application application;
    private final QueueConnections connections;
    private final BatchStore store;
    private final JobCodec codec;
    private final QueueEvents events;

    public Batches(
            Application application,
            QueueConnections connections,
            BatchStore store,
            JobCodec codec,
            QueueEvents events) {
        this.application = application;
        this.connections = connections;
        this.store = store;
        this.codec = codec;
        this.events = events;
    }

    Batch dispatch(PendingBatch pending) {
        BatchOptions options = optionsOf(pending);
        int total = pending.jobs().size();
        BatchState state = new BatchState(
                Str.orderedUuid().toString(),
                pending.name(),
                total,
                total,
                List.of(),
                codec.encode(options, "The batch"),
                now(),
                null,
                total == 0 ? now() : null);
        store.create(state);
        try {
            push(state.id(), options, pending.chains());
        } catch (RuntimeException failure) {
            events.guarded(() -> store.delete(state.id()));
            throw failure;
        }
        if (total == 0) {
            CommitHooks.of(application).afterCommit(() -> runCallbacks(new Progress(state, false, true, true), null));
        }
        return find(state.id()).orElseGet(() -> new StoredBatch(this, state));
    }

    /** Newest first. */
    public List<Batch> latest(int limit) {
        return store.latest(limit).stream()
                .<Batch>map(state -> new StoredBatch(this, state))
                .toList();
    }

    public Optional<Batch> find(String id) {
        return store.find(id).map(state -> new StoredBatch(this, state));
    }

    void add(BatchState batch, List<? extends ShouldQueue> jobs) {
        grow(batch.id(), jobs.size());
        try {
            push(
                    batch.id(),
                    options(batch),
                    jobs.stream().map(List::<ShouldQueue>of).toList());
        } catch (RuntimeException failure) {
            events.guarded(() -> grow(batch.id(), -jobs.size()));
            throw failure;
        }
    }

    void cancel(String id) {
        store.change(id, batch -> {
            batch.save(batch.state().cancelled(now()));
            return true;
        });
    }

    void delete(String id) {
        store.delete(id);
    }

    /** Counts the job, once however often it is delivered. Unless it succeeded, the rest of its chain is skipped. */
    void settle(JobPayload job, MemberOutcome outcome, @Nullable Throwable failure) {
        if (job.batchId() != null) {
            store.change(job.batchId(), batch -> count(batch, job, outcome))
                    .ifPresent(progress -> runCallbacks(progress, failure));
        }
    }

    private Progress count(BatchStore.Locked batch, JobPayload job, MemberOutcome outcome) {
        BatchState before = batch.state();
        MemberOutcome earlier = batch.outcomeOf(job.uuid());
        if (earlier == MemberOutcome.SUCCEEDED || earlier == outcome) {
            return new Progress(before, false, false, false);
        }
        batch.record(job.uuid(), outcome);
        int ended = (earlier == null ? 1 : 0) + (outcome == MemberOutcome.SUCCEEDED ? 0 : skipChain(batch, job));
        List<String> failed = new ArrayList<>(before.failedJobIds());
        failed.remove(job.uuid());
        if (outcome == MemberOutcome.FAILED) {
            failed.add(job.uuid());
        }
        BatchState after = before.withCounts(before.totalJobs(), before.pendingJobs() - ended, failed, now());
        if (outcome == MemberOutcome.FAILED && !options(before).allowFailures()) {
            after = after.cancelled(now());
        }
        batch.save(after);
        boolean allSucceeded =
                after.pendingJobs() == 0 && failed.isEmpty() && after.cancelledAt() == null && !batch.hasSkippedJobs();
        return new Progress(
                after,
                outcome == MemberOutcome.FAILED && before.failedJobIds().isEmpty(),
                allSucceeded,
                before.finishedAt() == null && after.finishedAt() != null);
    }

    private static int skipChain(BatchStore.Locked batch, JobPayload job) {
        List<String> open = job.chain().stream()
                .map(link -> link.payload().uuid())
                .filter(uuid -> batch.outcomeOf(uuid) == null)
                .toList();
        open.forEach(uuid -> batch.record(uuid, MemberOutcome.SKIPPED));
        return open.size();
    }

    private void runCallbacks(Progress progress, @Nullable Throwable failure) {
        Batch batch = new StoredBatch(this, progress.state());
        if (progress.firstFailure() && failure != null) {
            run(
                    options(progress.state()).catching(),
                    BatchFailureCallback.class,
                    callback -> callback.handle(batch, failure));
        }
        if (progress.allSucceeded()) {
            run(options(progress.state()).then(), BatchCallback.class, callback -> callback.handle(batch));
        }
        if (progress.justFinished()) {
            run(options(progress.state()).finallyDo(), BatchCallback.class, callback -> callback.handle(batch));
        }
    }

    private <C> void run(List<String> callbacks, Class<C> type, Consumer<C> call) {
        callbacks.forEach(callback -> events.guarded(() -> call.accept(codec.decode(callback, type))));
    }

    private void grow(String id, int jobs) {
        Optional<Boolean> grown = store.change(id, batch -> {
            BatchState state = batch.state();
            batch.save(state.withCounts(
                    state.totalJobs() + jobs, state.pendingJobs() + jobs, state.failedJobIds(), now()));
            return true;
        });
        Assert.state(grown.isPresent(), () -> "The batch " + id + " has been deleted.");
    }

    private void push(String batchId, BatchOptions batch, List<List<ShouldQueue>> chains) {
        DispatchOptions options =
                DispatchOptions.NONE.withConnection(batch.connection()).withQueue(batch.queue());
        application
                .make(QueueManager.class)
                .push(chains.stream()
                        .map(chain -> new JobDispatch(chain.get(0), options, chain.subList(1, chain.size()), batchId))
                        .toList());
    }

    private BatchOptions optionsOf(PendingBatch pending) {
        String connection = connections.name(pending.options().connection());
        if (connections.isStored(connection) && !store.isShared()) {
            throw new MisconfigurationException(
                    "A batch on the queue connection \"" + connection + "\" needs a database to keep its progress in.",
                    "Give the application a data source, and list the connection under laravel.queue.connections.");
        }
        return new BatchOptions(
                connection,
                connections.queue(connection, pending.options().queue()),
                pending.allowsFailures(),
                encode(pending.thenCallbacks()),
                encode(pending.catchCallbacks()),
                encode(pending.finallyCallbacks()));
    }

    private List<String> encode(List<?> callbacks) {
        return callbacks.stream()
                .map(callback -> codec.encode(callback, "The batch's callback"))
                .toList();
    }

    private BatchOptions options(BatchState batch) {
        return codec.decode(batch.options(), BatchOptions.class);
    }

    private Instant now() {
        return application.clock().instant().truncatedTo(ChronoUnit.SECONDS);
    }

    private record Progress(BatchState state, boolean firstFailure, boolean allSucceeded, boolean justFinished) {}
}
