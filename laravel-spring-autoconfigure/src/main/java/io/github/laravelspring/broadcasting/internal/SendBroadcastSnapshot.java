package io.github.laravelspring.broadcasting.internal;

import io.github.laravelspring.broadcasting.BroadcastManager;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.queue.ShouldQueue;
import org.jspecify.annotations.Nullable;

/**
 * The job that sends a finished message.
 *
 * @param connection null for the default one
 */
public record SendBroadcastSnapshot(@Nullable String connection, OutgoingBroadcast message) implements ShouldQueue {

    public void handle(BroadcastManager manager) {
        manager.connection(connection).broadcast(message);
    }

    @Override
    public String displayName() {
        return message.event();
    }
}
