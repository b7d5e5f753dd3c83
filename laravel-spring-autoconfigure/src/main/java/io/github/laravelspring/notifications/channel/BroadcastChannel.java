package io.github.laravelspring.notifications.channel;

import io.github.laravelspring.broadcasting.Broadcast;
import io.github.laravelspring.broadcasting.Channel;
import io.github.laravelspring.broadcasting.PrivateChannel;
import io.github.laravelspring.notifications.BroadcastNotificationCreated;
import io.github.laravelspring.notifications.Notifiable;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannel;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Broadcasts what {@link Notification#toBroadcast} gives. A route is a channel, a private one's name, or several. */
public final class BroadcastChannel implements NotificationChannel {

    @Override
    public @Nullable BroadcastNotificationCreated send(Notifiable notifiable, Notification notification, UUID id) {
        List<Channel> channels = channelsOf(notifiable.routeNotificationFor("broadcast", notification))
                .toList();
        if (channels.isEmpty()) {
            return null;
        }
        BroadcastNotificationCreated event = new BroadcastNotificationCreated(
                id, notifiable, notification, notification.toBroadcast(notifiable), channels);
        Broadcast.event(event);
        return event;
    }

    private static Stream<Channel> channelsOf(@Nullable Object route) {
        if (route instanceof Collection<?> several) {
            return several.stream().flatMap(BroadcastChannel::channelsOf);
        }
        if (route instanceof String name) {
            return Stream.of(new PrivateChannel(name));
        }
        Assert.isTrue(
                route == null || route instanceof Channel,
                "A broadcast route is a Channel, the name of a private one, or a collection of these.");
        return Stream.ofNullable((Channel) route);
    }
}
