package io.github.laravelspring.broadcasting;

import io.github.laravelspring.broadcasting.internal.BroadcastListener;
import io.github.laravelspring.foundation.App;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** Options that wait for their event: {@code Broadcast.toOthers().event(event)}. Immutable. */
public final class PendingBroadcast {

    private final List<String> connections;
    private final @Nullable String socket;

    PendingBroadcast(List<String> connections, @Nullable String socket) {
        this.connections = connections;
        this.socket = socket;
    }

    /** Leaves out the socket that the current request names in {@code X-Socket-ID}. */
    @CheckReturnValue
    public PendingBroadcast toOthers() {
        return new PendingBroadcast(connections, Broadcast.socket());
    }

    /** Uses these connections in place of the event's own. */
    @CheckReturnValue
    public PendingBroadcast via(String... names) {
        return new PendingBroadcast(List.of(names), socket);
    }

    /** Dispatches the event: its listeners hear it, and it is broadcast. */
    public void event(ShouldBroadcast event) {
        BroadcastListener.dispatch(App.current(), event, connections, socket);
    }
}
