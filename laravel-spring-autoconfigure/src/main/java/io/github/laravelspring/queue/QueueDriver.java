package io.github.laravelspring.queue;

import java.time.Duration;
import java.util.List;

/** Keeps payloads until workers have dealt with them. Thread-safe. Making one must open no connection. */
public interface QueueDriver extends AutoCloseable {

    /** Returns only when the store has accepted every payload. None is delivered before the delay has passed. */
    void push(String queue, List<String> payloads, Duration delay);

    /**
     * Starts taking jobs for one worker.
     *
     * @param queues the most urgent first
     * @param concurrency the most jobs that the worker holds at a time
     */
    QueueConsumer consume(List<String> queues, int concurrency);

    long size(String queue);

    long clear(String queue);

    /** Whether a push from this thread would be part of its open transaction, and so need not wait for the commit. */
    default boolean joinsTransaction() {
        return false;
    }

    @Override
    default void close() {}
}
