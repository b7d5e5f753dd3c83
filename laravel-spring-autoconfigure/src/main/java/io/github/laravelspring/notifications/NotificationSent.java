package io.github.laravelspring.notifications;

import io.github.laravelspring.mail.SentMessage;
import org.jspecify.annotations.Nullable;

/**
 * The event after a notification has gone through a channel.
 *
 * @param response what the channel gave back, such as a {@link SentMessage}; null if it had no route
 */
public record NotificationSent(
        Notifiable notifiable,
        Notification notification,
        String channel,
        @Nullable Object response) {}
