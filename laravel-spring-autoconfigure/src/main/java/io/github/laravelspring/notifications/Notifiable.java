package io.github.laravelspring.notifications;

import io.github.laravelspring.broadcasting.HasBroadcastChannel;
import io.github.laravelspring.mail.Address;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.support.internal.Members;
import org.jspecify.annotations.Nullable;

/**
 * Anything that can get notifications: a model, a JPA entity or a record. A channel for which it has no route is
 * passed over.
 */
public interface Notifiable extends HasBroadcastChannel {

    /** Sends the notification now, or queues it if it is a {@link ShouldQueue}. */
    default void notify(Notification notification) {
        Notification.send(this, notification);
    }

    default void notifyNow(Notification notification) {
        Notification.sendNow(this, notification);
    }

    /** Where a channel reaches this recipient. Override it to give routes for channels of your own. */
    default @Nullable Object routeNotificationFor(String channel, Notification notification) {
        return switch (channel) {
            case "mail" -> routeNotificationForMail(notification);
            case "broadcast" -> receivesBroadcastNotificationsOn(notification);
            case "vonage" -> routeNotificationForVonage(notification);
            case "slack" -> routeNotificationForSlack(notification);
            default -> null;
        };
    }

    /** Whatever {@link Address#listOf} takes. By default, the member {@code email}. */
    default @Nullable Object routeNotificationForMail(Notification notification) {
        return Members.read(this, "email");
    }

    /** The name of a private channel. One other than {@link #broadcastChannel} needs an authorization callback. */
    default @Nullable String receivesBroadcastNotificationsOn(Notification notification) {
        return broadcastChannel();
    }

    /** A telephone number with its country code. */
    default @Nullable String routeNotificationForVonage(Notification notification) {
        return null;
    }

    /** The URL of an incoming webhook. */
    default @Nullable String routeNotificationForSlack(Notification notification) {
        return null;
    }
}
