package io.github.laravelspring.mail.internal;

import io.github.laravelspring.mail.MailDelivery;
import io.github.laravelspring.mail.MailManager;
import io.github.laravelspring.mail.Mailable;
import io.github.laravelspring.queue.DelegatingJob;
import org.jspecify.annotations.Nullable;

/**
 * The job that sends a queued mailable.
 *
 * @param mailer null for the default one
 */
public record SendQueuedMail(@Nullable String mailer, MailDelivery delivery) implements DelegatingJob {

    public void handle(MailManager mail) {
        mail.mailer(mailer).deliver(delivery);
    }

    @Override
    public Mailable delegate() {
        return delivery.mailable();
    }
}
