package io.github.laravelspring.mail;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Responsable;
import io.github.laravelspring.http.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of message. Its record components, public fields and getters are variables of its templates. One that also
 * implements {@code ShouldQueue} is always queued. A route that returns one shows it as a page.
 */
public interface Mailable extends MailableAssertions, Responsable {

    /** Without a subject here, the class's name gives one: {@code OrderShipped} is "Order Shipped". */
    default Envelope envelope() {
        return new Envelope();
    }

    Content content();

    default List<? extends Attachable> attachments() {
        return List.of();
    }

    default Headers headers() {
        return new Headers();
    }

    /** The theme of a Markdown message, or null for the configured one. */
    default @Nullable String theme() {
        return null;
    }

    /** The message as a page of HTML, with its inline images. Nothing is sent. */
    default String render() {
        return toEmailMessage().toPage();
    }

    @Override
    default EmailMessage toEmailMessage() {
        return Facade.root(MailManager.class).compose(new MailDelivery(this));
    }

    @Override
    default Response toResponse(Request request) {
        return Response.make(render());
    }
}
