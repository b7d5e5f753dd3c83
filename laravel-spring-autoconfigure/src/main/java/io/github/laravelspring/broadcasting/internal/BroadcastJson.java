package io.github.laravelspring.broadcasting.internal;

import io.github.laravelspring.broadcasting.BroadcastDelivery;
import io.github.laravelspring.broadcasting.Channel;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.broadcasting.ShouldBroadcast;
import io.github.laravelspring.foundation.Application;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes what goes to browsers as the application's JSON responses are written. */
public final class BroadcastJson {

    private BroadcastJson() {}

    public static String write(Application application, Object data) {
        return application
                .find(JsonMapper.class)
                .orElseGet(JsonMapper::shared)
                .writer()
                .without(SerializationFeature.INDENT_OUTPUT)
                .writeValueAsString(data);
    }

    /** Empty for an event that names no channel. */
    static Optional<OutgoingBroadcast> messageOf(Application application, BroadcastDelivery delivery) {
        ShouldBroadcast event = delivery.event();
        List<String> channels = event.broadcastOn().stream().map(Channel::name).toList();
        if (channels.isEmpty()) {
            return Optional.empty();
        }
        String data = write(application, event.broadcastWith());
        return Optional.of(new OutgoingBroadcast(channels, event.broadcastAs(), data, delivery.socket()));
    }
}
