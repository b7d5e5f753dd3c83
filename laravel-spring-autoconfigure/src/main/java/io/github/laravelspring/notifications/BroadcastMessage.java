package io.github.laravelspring.notifications;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * What a notification sends to browsers. Immutable.
 *
 * @param connection the <em>queue</em> connection; null for the default one
 */
@CheckReturnValue
public record BroadcastMessage(
        Map<String, ?> data,
        @Nullable String connection,
        @Nullable String queue) {

    public BroadcastMessage(Map<String, ?> data) {
        this(data, null, null);
    }

    public BroadcastMessage onConnection(String name) {
        return new BroadcastMessage(data, name, queue);
    }

    public BroadcastMessage onQueue(String name) {
        return new BroadcastMessage(data, connection, name);
    }
}
