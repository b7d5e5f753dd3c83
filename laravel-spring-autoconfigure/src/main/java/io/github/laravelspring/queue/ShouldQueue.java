package io.github.laravelspring.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job: a record or class with a method named {@code handle}, whose parameters are a {@link JobContext} or come from
 * the container. Its fields are stored, so a worker runs a copy. The options here are read at dispatch, except for
 * {@link #middleware} and {@link #failed}.
 */
public interface ShouldQueue {

    /** The value of {@link #tries} that leaves the number to the worker. */
    int WORKER_DEFAULT = -1;

    /** How many attempts the job may have; 0 for no limit. A release and a worker's death each use one. */
    default int tries() {
        return WORKER_DEFAULT;
    }

    /** How many attempts may throw before the job fails, whatever {@link #tries} allows; 0 for no limit. */
    default int maxExceptions() {
        return 0;
    }

    /** The time after which no attempt starts. It takes the place of {@link #tries}. */
    default @Nullable Instant retryUntil() {
        return null;
    }

    /** The pause after each attempt that throws, of which the last repeats. Empty leaves it to the worker. */
    default List<Duration> backoff() {
        return List.of();
    }

    /** How long an attempt runs before its thread is interrupted. Zero is no limit; null leaves it to the worker. */
    default @Nullable Duration timeout() {
        return null;
    }

    default boolean failOnTimeout() {
        return false;
    }

    /** Whether the job is dropped, instead of failed, when a model that it holds has been deleted. */
    default boolean deleteWhenMissingModels() {
        return false;
    }

    /** The connection for dispatches that name none. */
    default @Nullable String viaConnection() {
        return null;
    }

    /** The queue for dispatches that name none. */
    default @Nullable String viaQueue() {
        return null;
    }

    /** The delay for dispatches that give none. */
    default @Nullable Duration withDelay() {
        return null;
    }

    /** On an SQS queue whose name ends in ".fifo", the jobs of one group run one at a time and in order. */
    default @Nullable String messageGroup() {
        return null;
    }

    /** What runs around {@code handle}, the outermost first. */
    default List<JobMiddleware> middleware() {
        return List.of();
    }

    /** Called on a fresh copy once the job has failed for good. */
    default void failed(Throwable exception) {}

    /** The job's name in logs, metrics and the list of failed jobs. */
    default String displayName() {
        return getClass().getName();
    }
}
