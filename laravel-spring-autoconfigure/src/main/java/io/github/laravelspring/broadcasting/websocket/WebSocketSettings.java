package io.github.laravelspring.broadcasting.websocket;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * The WebSocket endpoint inside the application.
 *
 * @param enabled whether to serve it, which also makes "websocket" the default connection
 * @param key the public key that clients name
 * @param secret what signs subscriptions; by default derived from laravel.app.key
 * @param path what goes before /app/{key}, as pusher-js's wsPath does
 * @param allowedOrigins the origins that may connect beside the application's own; "*" is a wildcard
 * @param maxMessageSize the most that a client may send in one message
 * @param maxBacklog the most that may wait for a socket before it is dropped as too slow
 * @param maxChannels how many channels one socket may join
 * @param clientEventsPerSecond how many client events one socket may send; 0 forbids them
 * @param activityTimeout how long a client may be silent before it is pinged, and then again before it is dropped
 * @param redis how nodes and workers reach each other's sockets
 */
public record WebSocketSettings(
        @DefaultValue("false") boolean enabled,
        @DefaultValue("app") String key,
        @Nullable String secret,
        @DefaultValue("") String path,
        @DefaultValue List<String> allowedOrigins,
        @DefaultValue("64KB") DataSize maxMessageSize,
        @DefaultValue("4MB") DataSize maxBacklog,
        @DefaultValue("100") int maxChannels,
        @DefaultValue("20") int clientEventsPerSecond,

        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS)
        Duration activityTimeout,

        @DefaultValue Relay redis) {

    /**
     * The Redis channel that joins the processes of one application.
     *
     * @param enabled whether to use it
     * @param connection the name of a RedisConnectionFactory bean; by default, the primary one
     * @param channel by default, one named after a hash of the secret
     */
    public record Relay(
            @DefaultValue("false") boolean enabled,
            @Nullable String connection,
            @Nullable String channel) {}

    /** Leaves the secret out. */
    @Override
    public String toString() {
        return "WebSocketSettings[enabled=" + enabled + ", key=" + key + "]";
    }
}
