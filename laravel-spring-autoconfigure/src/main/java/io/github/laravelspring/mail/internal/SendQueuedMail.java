package io.github.laravelspring.mail.internal;

import io.github.laravelspring.mail.MailDelivery;
import io.github.laravelspring.mail.MailManager;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.queue.DelegatingJob;
import io.github.laravelspring.queue.JobContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The job that sends a queued mailable.
 *
 * @param mailer null for the default one
 */
public record SendQueuedMail(@Nullable String mailer, MailDelivery delivery) implements DelegatingJob {

    /** A service's wish for a pause takes the place of the backoff. The attempt counts all the same. */
    public void handle(JobContext job, MailManager mail) {
        try {
            mail.mailer(mailer).deliver(delivery);
        } catch (MailTransportException refusal) {
            Optional.ofNullable(refusal.retryAfter()).ifPresent(job::release);
            throw refusal;
        }
    }

    @Override
    public Mailable delegate() {
        return delivery.mailable();
    }
}
