package io.github.laravelspring.mail;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.mail.internal.Locales;
import io.github.laravelspring.queue.DispatchOptions;
import io.github.laravelspring.queue.ShouldQueue;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** Recipients and options that wait for a mailable. Immutable, so one can be used for several messages. */
public final class PendingMail {

    private final Mailer mailer;
    private final Envelope recipients;
    private final @Nullable String locale;
    private final DispatchOptions placement;

    PendingMail(Mailer mailer) {
        this(mailer, new Envelope(), null, DispatchOptions.NONE);
    }

    private PendingMail(Mailer mailer, Envelope recipients, @Nullable String locale, DispatchOptions placement) {
        this.mailer = mailer;
        this.recipients = recipients;
        this.locale = locale;
        this.placement = placement;
    }

    @CheckReturnValue
    public PendingMail to(Object more) {
        String chosen = locale != null ? locale : Locales.preferredBy(more);
        return new PendingMail(mailer, copyOfRecipients().to(more), chosen, placement);
    }

    @CheckReturnValue
    public PendingMail cc(Object more) {
        return new PendingMail(mailer, copyOfRecipients().cc(more), locale, placement);
    }

    @CheckReturnValue
    public PendingMail bcc(Object more) {
        return new PendingMail(mailer, copyOfRecipients().bcc(more), locale, placement);
    }

    @CheckReturnValue
    public PendingMail locale(String name) {
        return new PendingMail(mailer, recipients, name, placement);
    }

    @CheckReturnValue
    public PendingMail onConnection(String name) {
        return placed(placement.withConnection(name));
    }

    @CheckReturnValue
    public PendingMail onQueue(String name) {
        return placed(placement.withQueue(name));
    }

    /** Queues the mail only when the open transaction has committed, whatever the connection's setting. */
    @CheckReturnValue
    public PendingMail afterCommit() {
        return placed(placement.withAfterCommit(true));
    }

    /**
     * Sends the mailable now, or queues it if it is a {@link ShouldQueue} or a queue option was given.
     *
     * @return null if it was queued, or a listener cancelled it
     */
    public @Nullable SentMessage send(Mailable mailable) {
        if (mailable instanceof ShouldQueue || !placement.equals(DispatchOptions.NONE)) {
            queue(mailable);
            return null;
        }
        return sendNow(mailable);
    }

    /** Sends on this thread, even a mailable that asks to be queued. */
    public @Nullable SentMessage sendNow(Mailable mailable) {
        return mailer.deliver(delivery(mailable));
    }

    public void queue(Mailable mailable) {
        mailer.queue(delivery(mailable), placement);
    }

    public void later(Duration delay, Mailable mailable) {
        mailer.queue(delivery(mailable), placement.withDelay(delay));
    }

    public void later(Instant time, Mailable mailable) {
        Instant now = App.current().clock().instant();
        later(time.isAfter(now) ? Duration.between(now, time) : Duration.ZERO, mailable);
    }

    private MailDelivery delivery(Mailable mailable) {
        return new MailDelivery(mailable, recipients.to(), recipients.cc(), recipients.bcc(), locale);
    }

    private PendingMail placed(DispatchOptions changed) {
        return new PendingMail(mailer, recipients, locale, changed);
    }

    private Envelope copyOfRecipients() {
        return new Envelope().merge(recipients);
    }
}
