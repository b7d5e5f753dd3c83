package io.github.laravelspring.queue;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** Where failed jobs are kept. A bean of this type takes the place of {@code laravel.queue.failed.driver}. */
public interface FailedJobs {

    /** Records a failure, in place of an earlier one with the same UUID. */
    void log(String uuid, String connection, String queue, String payload, Throwable exception);

    /** Oldest first, read as the stream advances. Failures after this call are left out. */
    Stream<FailedJob> all();

    Optional<FailedJob> find(String uuid);

    default long count() {
        return all().count();
    }

    /** A page of failures, newest first, whose ids are below the given one. */
    default List<FailedJob> latest(long beforeId, int limit) {
        PriorityQueue<FailedJob> newest = new PriorityQueue<>(Comparator.comparingLong(FailedJob::id));
        all().filter(job -> job.id() < beforeId).forEach(job -> {
            newest.add(job);
            if (newest.size() > limit) {
                newest.remove();
            }
        });
        return newest.stream()
                .sorted(Comparator.comparingLong(FailedJob::id).reversed())
                .toList();
    }

    /** Deletes this very failure, and says whether it was still there. */
    boolean forget(FailedJob job);

    /** Deletes the failures from before this time, and gives their number. */
    int prune(Instant before);

    int flush();
}
