package io.github.laravelspring.mail;

/** Delivers messages. One instance serves all threads. */
@FunctionalInterface
public interface MailTransport {

    /** Gets a message that has a sender, a recipient and an ID, and throws if it was not accepted. */
    SentMessage send(EmailMessage message);
}
