package io.github.laravelspring.mail;

import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.queue.DispatchOptions;
import io.github.laravelspring.translation.HasLocalePreference;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** Sends mail through one transport. An injected one is the default mailer. Thread-safe. */
@Swappable
public interface Mailer {

    /** Takes whatever {@link Address#listOf} does. One recipient's {@link HasLocalePreference} is followed. */
    @CheckReturnValue
    default PendingMail to(Object recipients) {
        return new PendingMail(this).to(recipients);
    }

    @CheckReturnValue
    default PendingMail cc(Object recipients) {
        return new PendingMail(this).cc(recipients);
    }

    @CheckReturnValue
    default PendingMail bcc(Object recipients) {
        return new PendingMail(this).bcc(recipients);
    }

    /** Sends a mailable whose envelope has its recipients. See {@link PendingMail#send}. */
    default @Nullable SentMessage send(Mailable mailable) {
        return new PendingMail(this).send(mailable);
    }

    default void queue(Mailable mailable) {
        new PendingMail(this).queue(mailable);
    }

    default void later(Duration delay, Mailable mailable) {
        new PendingMail(this).later(delay, mailable);
    }

    /** Sends plain text now: {@code raw(report, mail -> mail.to(address).subject("Report"))}. */
    default @Nullable SentMessage raw(String text, Consumer<Envelope> addressing) {
        return send(LiteralMail.of(Content.textString(text), addressing));
    }

    default @Nullable SentMessage html(String html, Consumer<Envelope> addressing) {
        return send(LiteralMail.of(Content.htmlString(html), addressing));
    }

    /** Renders and sends on this thread. Gives null if a listener cancelled the message. */
    @Nullable
    SentMessage deliver(MailDelivery delivery);

    void queue(MailDelivery delivery, DispatchOptions placement);

    MailTransport transport();
}
