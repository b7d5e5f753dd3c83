package io.github.laravelspring.notifications;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.mail.internal.Locales;
import io.github.laravelspring.notifications.internal.EntityProxies;
import io.github.laravelspring.queue.DispatchOptions;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.translation.HasLocalePreference;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** Options that wait for recipients and a notification. They win over the notification's own. Immutable. */
public final class PendingNotification {

    private final Notifier notifier;
    private final @Nullable String locale;
    private final DispatchOptions placement;
    private final Map<String, Duration> delays;

    PendingNotification(Notifier notifier) {
        this(notifier, null, DispatchOptions.NONE, Map.of());
    }

    private PendingNotification(
            Notifier notifier, @Nullable String locale, DispatchOptions placement, Map<String, Duration> delays) {
        this.notifier = notifier;
        this.locale = locale;
        this.placement = placement;
        this.delays = Map.copyOf(delays);
    }

    /** Overrides the recipients' {@link HasLocalePreference}. */
    @CheckReturnValue
    public PendingNotification locale(String name) {
        return new PendingNotification(notifier, name, placement, delays);
    }

    @CheckReturnValue
    public PendingNotification delay(Duration delay) {
        return placed(placement.withDelay(delay));
    }

    @CheckReturnValue
    public PendingNotification delay(Instant until) {
        return delay(Duration.between(App.current().clock().instant(), until));
    }

    @CheckReturnValue
    public PendingNotification delay(Map<String, Duration> delaysByChannel) {
        return new PendingNotification(notifier, locale, placement, delaysByChannel);
    }

    @CheckReturnValue
    public PendingNotification onConnection(String name) {
        return placed(placement.withConnection(name));
    }

    @CheckReturnValue
    public PendingNotification onQueue(String name) {
        return placed(placement.withQueue(name));
    }

    /** Queues only when the open transaction has committed, whatever the connection's setting. */
    @CheckReturnValue
    public PendingNotification afterCommit() {
        return placed(placement.withAfterCommit(true));
    }

    public void send(Notifiable recipient, Notification notification) {
        send(List.of(recipient), notification);
    }

    /** Sends the notification now, or queues it if it is a {@link ShouldQueue} or a queue option was given. */
    public void send(Iterable<? extends Notifiable> recipients, Notification notification) {
        if (!(notification instanceof ShouldQueue) && placement.equals(DispatchOptions.NONE) && delays.isEmpty()) {
            sendNow(recipients, notification);
            return;
        }
        for (Notifiable recipient : recipients) {
            notifier.queue(delivery(recipient, notification), channel -> placement(recipient, notification, channel));
        }
    }

    public void sendNow(Notifiable recipient, Notification notification) {
        sendNow(List.of(recipient), notification);
    }

    /** Sends on this thread, even a notification that asks to be queued. A failure stops the sending. */
    public void sendNow(Iterable<? extends Notifiable> recipients, Notification notification) {
        recipients.forEach(recipient -> notifier.deliver(delivery(recipient, notification)));
    }

    private NotificationDelivery delivery(Notifiable recipient, Notification notification) {
        String chosen = locale != null ? locale : Locales.preferredBy(recipient);
        return new NotificationDelivery(
                Str.uuid7(), EntityProxies.unwrap(recipient), notification, notification.via(recipient), chosen);
    }

    private DispatchOptions placement(Notifiable recipient, Notification notification, String channel) {
        return placement
                .withConnection(first(
                        placement.connection(), notification.viaConnections().get(channel)))
                .withQueue(first(placement.queue(), notification.viaQueues().get(channel)))
                .withDelay(first(
                        delays.get(channel),
                        first(
                                placement.delay(),
                                notification.withDelay(recipient).get(channel))));
    }

    private static <T> @Nullable T first(@Nullable T preferred, @Nullable T fallback) {
        return preferred != null ? preferred : fallback;
    }

    private PendingNotification placed(DispatchOptions changed) {
        return new PendingNotification(notifier, locale, changed, delays);
    }
}
