package io.github.laravelspring.notifications;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A way of reaching recipients. One instance serves all threads. */
@FunctionalInterface
public interface NotificationChannel {

    /** The name by which {@link Notification#via} chooses a class. The container makes it; it needs no registering. */
    static String of(Class<? extends NotificationChannel> type) {
        return type.getName();
    }

    /**
     * Delivers the notification, or throws.
     *
     * @param id the same on every channel and every attempt, so that a repeat can be recognized
     * @return whatever {@link NotificationSent} should carry as the response
     */
    @Nullable
    Object send(Notifiable notifiable, Notification notification, UUID id);
}
