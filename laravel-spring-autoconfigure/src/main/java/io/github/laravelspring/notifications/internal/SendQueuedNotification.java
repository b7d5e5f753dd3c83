package io.github.laravelspring.notifications.internal;

import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.notifications.Notification;
import io.github.laravelspring.notifications.NotificationChannelException;
import io.github.laravelspring.notifications.NotificationDelivery;
import io.github.laravelspring.notifications.Notifier;
import io.github.laravelspring.queue.DelegatingJob;
import io.github.laravelspring.queue.JobContext;
import java.util.Optional;

/** The job that sends a notification to one recipient through one channel. */
public record SendQueuedNotification(NotificationDelivery delivery) implements DelegatingJob {

    /** A service's wish for a pause takes the place of the backoff. The attempt counts all the same. */
    public void handle(JobContext job, Notifier notifier) {
        try {
            notifier.deliver(delivery);
        } catch (NotificationChannelException refusal) {
            Optional.ofNullable(refusal.retryAfter()).ifPresent(job::release);
            throw refusal;
        } catch (MailTransportException refusal) {
            Optional.ofNullable(refusal.retryAfter()).ifPresent(job::release);
            throw refusal;
        }
    }

    @Override
    public Notification delegate() {
        return delivery.notification();
    }
}
