package io.github.laravelspring.broadcasting;

import io.github.laravelspring.eloquent.ModelEvent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model that broadcasts when it is created, updated, trashed, restored or deleted. These methods are asked at that
 * moment, not in the worker.
 */
public interface BroadcastsEvents extends HasBroadcastChannel {

    /** By default, the model's own private channel. With no channel, nothing is sent. */
    default List<Channel> broadcastOn(ModelEvent event) {
        return List.of(new PrivateChannel(broadcastChannel()));
    }

    /** Null stands for the usual name, such as {@code PostUpdated}. */
    default @Nullable String broadcastAs(ModelEvent event) {
        return null;
    }

    default Map<String, ?> broadcastWith(ModelEvent event) {
        return Map.of("model", this);
    }

    /** The <em>queue</em> connection of the job. */
    default @Nullable String broadcastConnection() {
        return null;
    }

    default @Nullable String broadcastQueue() {
        return null;
    }

    /** The event that is dispatched. */
    default ShouldBroadcast newBroadcastableEvent(ModelEvent event) {
        return new BroadcastableModelEventOccurred(this, event);
    }
}
