package io.github.laravelspring.notifications.internal;

import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannelException;
import io.github.laravelspring.notifications.NotificationDelivery;
import io.github.laravelspring.notifications.Notifier;
import io.github.laravelspring.queue.DelegatingJob;
import io.github.laravelspring.queue.JobContext;
import java.time.Duration;

/** The job that sends a notification to one recipient through one channel. */
public record SendQueuedNotification(NotificationDelivery delivery) implements DelegatingJob {

    /** A service's wish for a pause takes the place of the backoff. The attempt counts all the same. */
    public void handle(JobContext job, Notifier notifier) {
        try {
            notifier.deliver(delivery);
        } catch (NotificationChannelException refusal) {
            Duration pause = refusal.retryAfter();
            if (pause != null) {
                job.release(pause);
            }
            throw refusal;
        }
    }

    @Override
    public Notification delegate() {
        return delivery.notification();
    }
}
