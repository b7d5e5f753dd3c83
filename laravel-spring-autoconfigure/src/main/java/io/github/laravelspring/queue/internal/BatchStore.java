package io.github.laravelspring.queue.internal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps batches, and how each of their jobs has ended. */
public interface BatchStore {

    void create(BatchState batch);

    Optional<BatchState> find(String id);

    /** Newest first. */
    List<BatchState> latest(int limit);

    /** Runs the change atomically, while no other thread or process changes this batch. Empty if the batch is gone. */
    <T> Optional<T> change(String id, Function<Locked, T> change);

    void delete(String id);

    /** Deletes the batches of a kind that were finished, or else created, before this time, and gives their number. */
    int prune(Kind kind, Instant before);

    /** Whether other processes see these batches. */
    boolean isShared();

    enum Kind {
        FINISHED,
        UNFINISHED,
        CANCELLED
    }

    /** A batch during a change. */
    interface Locked {

        BatchState state();

        void save(BatchState state);

        @Nullable
        MemberOutcome outcomeOf(String jobId);

        void record(String jobId, MemberOutcome outcome);

        boolean hasSkippedJobs();
    }
}
