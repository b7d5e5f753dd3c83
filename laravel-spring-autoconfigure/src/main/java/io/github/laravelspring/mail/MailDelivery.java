package io.github.laravelspring.mail;

import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A mailable with the recipients that it was given when it was sent.
 *
 * @param locale null for the current one
 */
public record MailDelivery(
        Mailable mailable,
        List<Address> to,
        List<Address> cc,
        List<Address> bcc,
        @Nullable String locale) {

    public MailDelivery {
        to = List.copyOf(to);
        cc = List.copyOf(cc);
        bcc = List.copyOf(bcc);
    }

    public MailDelivery(Mailable mailable) {
        this(mailable, List.of(), List.of(), List.of(), null);
    }

    /** The mailable's envelope with these recipients, and with a subject. */
    public Envelope envelope() {
        Envelope envelope = new Envelope().to(to).cc(cc).bcc(bcc).merge(mailable.envelope());
        return envelope.subject() != null
                ? envelope
                : envelope.subject(Str.headline(mailable.getClass().getSimpleName()));
    }

    /** Puts the message together. The renderer adds the bodies, and then the envelope's callbacks have their turn. */
    public EmailMessage toMessage(Consumer<EmailMessage> renderer) {
        EmailMessage message = new EmailMessage().merge(envelope());
        message.headers().merge(mailable.headers());
        mailable.attachments().forEach(message::attach);
        renderer.accept(message);
        message.callbacks().forEach(callback -> callback.accept(message));
        return message;
    }
}
