package io.github.laravelspring.queue;

import java.time.Duration;
import java.util.Optional;

/** One attempt at a job. Releasing, deleting and failing take effect when {@code handle} returns. */
public interface JobContext {

    /** The same in every attempt. */
    String uuid();

    String displayName();

    String connectionName();

    String queue();

    /** 1 in the first attempt. */
    int attempts();

    /** The job itself. This throws if the stored job cannot be read. */
    ShouldQueue job();

    /** The job as its queue stores it. */
    String payload();

    /** Puts the job back for another attempt, which counts against its tries. */
    void release(Duration delay);

    default void release() {
        release(Duration.ZERO);
    }

    /** Ends the job, even if it goes on to throw. Its chain continues. */
    void delete();

    /** Fails the job without further attempts. */
    void fail(Throwable exception);

    default void fail(String message) {
        fail(new ManuallyFailedException(message));
    }

    default void fail() {
        fail(displayName() + " gave up.");
    }

    boolean isReleased();

    boolean isDeleted();

    boolean hasFailed();

    /** The job's batch as it stands now; empty if it has none, or that was deleted. */
    Optional<Batch> findBatch();

    /** Like {@link #findBatch}, for a job that is always part of a batch. */
    default Batch batch() {
        return findBatch().orElseThrow(() -> new IllegalStateException(displayName() + " is not part of a batch."));
    }
}
