package io.github.laravelspring.queue.driver;

import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.QueueDriver;
import java.time.Duration;
import java.util.List;

/** Discards every job. */
public final class NullQueue implements QueueDriver {

    @Override
    public void push(String queue, List<String> payloads, Duration delay) {}

    @Override
    public QueueConsumer consume(List<String> queues, int concurrency) {
        throw new IllegalStateException("The null queue driver keeps no jobs for a worker to take.");
    }

    @Override
    public long size(String queue) {
        return 0;
    }

    @Override
    public long clear(String queue) {
        return 0;
    }
}
