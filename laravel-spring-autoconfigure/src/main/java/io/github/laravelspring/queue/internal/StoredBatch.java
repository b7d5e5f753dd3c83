package io.github.laravelspring.queue.internal;

import io.github.laravelspring.queue.Batch;
import io.github.laravelspring.queue.ShouldQueue;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A batch's row, with what changes the batch. */
record StoredBatch(Batches batches, BatchState state) implements Batch {

    @Override
    public String id() {
        return state.id();
    }

    @Override
    public String name() {
        return state.name();
    }

    @Override
    public int totalJobs() {
        return state.totalJobs();
    }

    @Override
    public int pendingJobs() {
        return state.pendingJobs();
    }

    @Override
    public List<String> failedJobIds() {
        return List.copyOf(state.failedJobIds());
    }

    @Override
    public Instant createdAt() {
        return state.createdAt();
    }

    @Override
    public @Nullable Instant cancelledAt() {
        return state.cancelledAt();
    }

    @Override
    public @Nullable Instant finishedAt() {
        return state.finishedAt();
    }

    @Override
    public void add(List<? extends ShouldQueue> jobs) {
        batches.add(state, jobs);
    }

    @Override
    public void cancel() {
        batches.cancel(id());
    }

    @Override
    public void delete() {
        batches.delete(id());
    }

    @Override
    public Batch fresh() {
        return batches.find(id()).orElse(this);
    }

    @Override
    public String toString() {
        return "Batch" + toMap();
    }
}
