package io.github.laravelspring.queue;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Remembers what a job asked for, until its attempt ends. */
public abstract class RecordingJobContext implements JobContext {

    private volatile @Nullable Duration releaseDelay;
    private volatile @Nullable Throwable failure;
    private volatile boolean deleted;

    @Override
    public void release(Duration delay) {
        releaseDelay = delay.isNegative() ? Duration.ZERO : delay;
    }

    @Override
    public void delete() {
        deleted = true;
    }

    @Override
    public void fail(Throwable exception) {
        failure = exception;
    }

    @Override
    public boolean isReleased() {
        return releaseDelay != null;
    }

    @Override
    public boolean isDeleted() {
        return deleted;
    }

    @Override
    public boolean hasFailed() {
        return failure != null;
    }

    public @Nullable Duration releaseDelay() {
        return releaseDelay;
    }

    public @Nullable Throwable failure() {
        return failure;
    }
}
