package io.github.laravelspring.broadcasting;

import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.support.internal.Members;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * An event that also goes to browsers, by way of a queued job. One that implements {@link ShouldQueue} as well gives
 * that job its tries, backoff and middleware.
 */
public interface ShouldBroadcast {

    /** Asked in the worker, as the name and the data are. With no channel, nothing is sent. */
    List<Channel> broadcastOn();

    /** By default the class's simple name in {@code App\Events}, where Echo looks for it. */
    default String broadcastAs() {
        return "App\\Events\\" + ClassUtils.getUserClass(this).getSimpleName();
    }

    /** By default the record components, public fields and getters. The application's Jackson mapper writes them. */
    default Map<String, ?> broadcastWith() {
        return Members.toMap(this);
    }

    /** Asked when the event is dispatched. */
    default boolean broadcastWhen() {
        return true;
    }

    /** Whether every dispatch leaves out the browser that made the request, as {@link Broadcast#toOthers} does. */
    default boolean broadcastToOthers() {
        return false;
    }

    /** The broadcast connections; empty for the default one. */
    default List<String> broadcastVia() {
        return List.of();
    }

    /** The <em>queue</em> connection of the job. */
    default @Nullable String broadcastConnection() {
        return null;
    }

    default @Nullable String broadcastQueue() {
        return null;
    }

    /** Whether to wait for the open transaction even where the queue, or {@link ShouldBroadcastNow}, would not. */
    default boolean afterCommit() {
        return false;
    }
}
