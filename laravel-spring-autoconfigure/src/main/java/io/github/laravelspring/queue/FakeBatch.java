package io.github.laravelspring.queue;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A batch that runs nothing, and remembers what a job did to it. */
public final class FakeBatch implements Batch {

    private final String id = UUID.randomUUID().toString();
    private final String name;
    private final int initialJobs;
    private final List<ShouldQueue> added = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;
    private volatile boolean deleted;

    FakeBatch(String name, int initialJobs) {
        this.name = name;
        this.initialJobs = initialJobs;
    }

    public List<ShouldQueue> added() {
        return List.copyOf(added);
    }

    public boolean deleted() {
        return deleted;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int totalJobs() {
        return initialJobs + added.size();
    }

    @Override
    public int pendingJobs() {
        return totalJobs();
    }

    @Override
    public List<String> failedJobIds() {
        return List.of();
    }

    /** Its times are all the epoch, so that it needs no application. */
    @Override
    public Instant createdAt() {
        return Instant.EPOCH;
    }

    @Override
    public @Nullable Instant cancelledAt() {
        return cancelled ? Instant.EPOCH : null;
    }

    @Override
    public @Nullable Instant finishedAt() {
        return null;
    }

    @Override
    public void add(List<? extends ShouldQueue> jobs) {
        added.addAll(jobs);
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public void delete() {
        deleted = true;
    }

    @Override
    public Batch fresh() {
        return this;
    }
}
