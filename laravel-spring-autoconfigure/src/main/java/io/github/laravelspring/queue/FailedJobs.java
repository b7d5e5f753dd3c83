package io.github.laravelspring.queue;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** Where failed jobs are kept. A bean of this type takes the place of {@code laravel.queue.failed.driver}. */
public interface FailedJobs {

    /** Records a failure, in place of an earlier one with the same UUID. */
    void log(String uuid, String connection, String queue, String payload, Throwable exception);

    /** Oldest first, read as the stream advances. Failures after this call are left out. */
    Stream<FailedJob> all();

    Optional<FailedJob> find(String uuid);

    /** Deletes this very failure, and says whether it was still there. */
    boolean forget(FailedJob job);

    /** Deletes the failures from before this time, and gives their number. */
    int prune(Instant before);

    int flush();
}
