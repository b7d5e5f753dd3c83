package io.github.laravelspring.queue;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A context for calling a job's {@code handle}, or a middleware, straight from a test. It needs no application. */
public final class FakeJobContext extends RecordingJobContext {

    private final String uuid = UUID.randomUUID().toString();
    private final ShouldQueue job;
    private final int attempts;
    private @Nullable FakeBatch batch;

    public FakeJobContext(ShouldQueue job) {
        this(job, 1);
    }

    public FakeJobContext(ShouldQueue job, int attempts) {
        this.job = job;
        this.attempts = attempts;
    }

    /** Makes the job the only member of a new batch, and gives that. */
    public FakeBatch withFakeBatch() {
        batch = new FakeBatch("", 1);
        return batch;
    }

    @Override
    public String uuid() {
        return uuid;
    }

    @Override
    public String displayName() {
        return job.displayName();
    }

    @Override
    public String connectionName() {
        return requireNonNullElse(job.viaConnection(), "sync");
    }

    @Override
    public String queue() {
        return requireNonNullElse(job.viaQueue(), "default");
    }

    @Override
    public int attempts() {
        return attempts;
    }

    @Override
    public ShouldQueue job() {
        return job;
    }

    /** Empty, because the job was never stored. */
    @Override
    public String payload() {
        return "";
    }

    @Override
    public Optional<Batch> findBatch() {
        return Optional.ofNullable(batch);
    }
}
