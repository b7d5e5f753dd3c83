package io.github.laravelspring.queue;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A queued listener whose options depend on the event. One that needs none of this implements {@link ShouldQueue}. */
public interface QueuedListener<E> extends ShouldQueue {

    /** Whether the listener hears of this event at all. */
    default boolean shouldQueue(E event) {
        return true;
    }

    default @Nullable Duration withDelay(E event) {
        return withDelay();
    }

    default List<Duration> backoff(E event) {
        return backoff();
    }

    default List<JobMiddleware> middleware(E event) {
        return middleware();
    }

    default void failed(E event, Throwable exception) {
        failed(exception);
    }
}
