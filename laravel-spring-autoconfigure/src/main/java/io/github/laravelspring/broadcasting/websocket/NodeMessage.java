package io.github.laravelspring.broadcasting.websocket;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the processes of one application tell each other.
 *
 * @param node the sender
 * @param version how many times the sender's seats have changed
 * @param subject for {@code ASK} the node that should answer, or null for all; for {@code FRAMES} the socket to leave out
 * @param frames by channel
 */
record NodeMessage(
        Kind kind, String node, long version, @Nullable String subject, List<Seat> seats, Map<String, String> frames) {

    enum Kind {
        /** Events for the sockets. */
        FRAMES,
        JOINED,
        LEFT,
        /** The sender is alive. A version that was not expected shows that messages were lost. */
        HEARTBEAT,
        /** A request for a roster. */
        ASK,
        /** All of the sender's seats. */
        ROSTER
    }
}
