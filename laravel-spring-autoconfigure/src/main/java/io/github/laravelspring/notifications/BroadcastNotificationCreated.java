package io.github.laravelspring.notifications;

import io.github.laravelspring.broadcasting.Channel;
import io.github.laravelspring.broadcasting.internal.SnapshotBroadcast;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The event by which a notification goes to browsers. */
public record BroadcastNotificationCreated(
        UUID id, Notifiable notifiable, Notification notification, BroadcastMessage message, List<Channel> broadcastOn)
        implements SnapshotBroadcast {

    /** The name for which Echo's {@code notification()} listens. */
    @Override
    public String broadcastAs() {
        return "Illuminate\\Notifications\\Events\\BroadcastNotificationCreated";
    }

    @Override
    public Map<String, ?> broadcastWith() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>(message.data());
        data.put("id", id.toString());
        data.put("type", notification.broadcastType());
        return data;
    }

    @Override
    public @Nullable String broadcastConnection() {
        return message.connection();
    }

    @Override
    public @Nullable String broadcastQueue() {
        return message.queue();
    }
}
