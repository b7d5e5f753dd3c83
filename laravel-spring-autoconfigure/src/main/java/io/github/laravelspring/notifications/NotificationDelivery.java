package io.github.laravelspring.notifications;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One notification for one recipient.
 *
 * @param id the same on every channel and every attempt
 * @param locale null for the current one
 */
public record NotificationDelivery(
        UUID id,
        Notifiable notifiable,
        Notification notification,
        List<String> channels,
        @Nullable String locale) {

    public NotificationDelivery {
        channels = List.copyOf(new LinkedHashSet<>(channels));
    }

    public NotificationDelivery through(String channel) {
        return new NotificationDelivery(id, notifiable, notification, List.of(channel), locale);
    }
}
