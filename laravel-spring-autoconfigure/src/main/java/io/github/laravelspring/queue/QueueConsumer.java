package io.github.laravelspring.queue;

import java.time.Duration;
import java.util.List;

/** One worker's hold on its queues. One thread reserves, while others renew, delete and release. */
public interface QueueConsumer extends AutoCloseable {

    /** Takes up to this many jobs, and counts an attempt for each. With none ready, it may wait this long for one. */
    List<ReservedJob> reserve(int limit, Duration wait);

    /** Keeps the jobs from other workers for another {@code retry-after}. */
    void renew(List<ReservedJob> jobs);

    void delete(List<ReservedJob> jobs);

    /** Puts the job back with this payload and count of used attempts, unless it has gone to another worker. */
    void release(ReservedJob job, String payload, int attempts, Duration delay);

    /** Cuts short a {@link #reserve} that is waiting, if the driver can. */
    default void wake() {}

    /** Gives back whatever was fetched ahead, because the worker will not reserve for a while. */
    default void pause() {}

    @Override
    default void close() {}
}
