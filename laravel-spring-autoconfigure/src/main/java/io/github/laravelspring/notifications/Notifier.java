package io.github.laravelspring.notifications;

import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.queue.DispatchOptions;
import java.util.function.Function;
import org.springframework.lang.CheckReturnValue;

/** Sends notifications; what a bean injects in place of the {@link Notification} facade. Thread-safe. */
@Swappable
public interface Notifier {

    default void send(Notifiable recipient, Notification notification) {
        options().send(recipient, notification);
    }

    default void send(Iterable<? extends Notifiable> recipients, Notification notification) {
        options().send(recipients, notification);
    }

    /** Starts a sending with a locale, a delay or a queue of its own. */
    @CheckReturnValue
    default PendingNotification options() {
        return new PendingNotification(this);
    }

    /** Uses the delivery's channels in order, on this thread. */
    void deliver(NotificationDelivery delivery);

    /** Queues one job for each of the delivery's channels, where the function places it. */
    void queue(NotificationDelivery delivery, Function<String, DispatchOptions> placements);

    void extend(String name, NotificationChannel channel);
}
