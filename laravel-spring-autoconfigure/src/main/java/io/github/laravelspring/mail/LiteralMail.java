package io.github.laravelspring.mail;

import java.util.function.Consumer;

/** A message whose body needs no template. */
record LiteralMail(Envelope envelope, Content content) implements Mailable {

    static LiteralMail of(Content content, Consumer<Envelope> addressing) {
        Envelope envelope = new Envelope().subject("");
        addressing.accept(envelope);
        return new LiteralMail(envelope, content);
    }
}
