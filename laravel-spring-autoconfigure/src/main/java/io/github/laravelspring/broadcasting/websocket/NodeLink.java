package io.github.laravelspring.broadcasting.websocket;

import io.github.laravelspring.broadcasting.BroadcastException;
import java.util.function.Consumer;

/** The way to the application's other processes. The defaults are those of a process that is alone. */
interface NodeLink {

    /** Sends on this thread, or throws a {@link BroadcastException}. */
    default void publish(NodeMessage message) {}

    /** Sends in order and without waiting. The message is lost if the way is broken. */
    default void post(NodeMessage message) {}

    /** Starts to listen, unless it already does. Says whether it began just now. */
    default boolean listen(Consumer<NodeMessage> receiver) {
        return false;
    }

    default void close() {}
}
