package io.github.laravelspring.queue.internal;

import io.github.laravelspring.queue.Batch;
import io.github.laravelspring.queue.RecordingJobContext;
import io.github.laravelspring.queue.ReservedJob;
import io.github.laravelspring.queue.ShouldQueue;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The context of a real attempt. The job is read when it is first asked for. */
public final class RunningJob extends RecordingJobContext {

    private final String connectionName;
    private final ReservedJob reserved;
    private final JobPayload payload;
    private final Supplier<ShouldQueue> source;
    private final Function<String, Optional<Batch>> batches;
    private final long start = System.nanoTime();
    private @Nullable ShouldQueue job;

    RunningJob(
            String connectionName,
            ReservedJob reserved,
            JobPayload payload,
            Supplier<ShouldQueue> source,
            Function<String, Optional<Batch>> batches) {
        this.connectionName = connectionName;
        this.reserved = reserved;
        this.payload = payload;
        this.source = source;
        this.batches = batches;
    }

    public JobPayload envelope() {
        return payload;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** A copy that no attempt has changed. */
    ShouldQueue freshJob() {
        return source.get();
    }

    @Override
    public String uuid() {
        return payload.uuid();
    }

    @Override
    public String displayName() {
        return payload.displayName();
    }

    @Override
    public String connectionName() {
        return connectionName;
    }

    @Override
    public String queue() {
        return reserved.queue();
    }

    @Override
    public int attempts() {
        return reserved.attempts();
    }

    @Override
    public ShouldQueue job() {
        if (job == null) {
            job = source.get();
        }
        return job;
    }

    @Override
    public String payload() {
        return reserved.payload();
    }

    @Override
    public Optional<Batch> findBatch() {
        return Optional.ofNullable(payload.batchId()).flatMap(batches);
    }
}
