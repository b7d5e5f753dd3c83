package io.github.laravelspring.broadcasting;

/** A driver. One instance serves all threads. */
@FunctionalInterface
public interface Broadcaster {

    /** Sends the message, or throws a {@link BroadcastException}. */
    void broadcast(OutgoingBroadcast message);

    /**
     * The JSON with which the authorization route answers. The default is what a Socket.IO server for Echo expects.
     *
     * @throws IllegalArgumentException when the client's socket id or channel name is malformed
     */
    default String grant(ChannelGrant grant) {
        return grant.member() == null ? "true" : "{\"channel_data\":" + grant.member() + "}";
    }

    /** What the driver puts before the names of channels, and clients therefore send back. */
    default String prefix() {
        return "";
    }
}
