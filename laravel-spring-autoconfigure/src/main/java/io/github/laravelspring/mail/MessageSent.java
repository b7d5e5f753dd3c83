package io.github.laravelspring.mail;

/** The event after a transport has taken a message. */
public record MessageSent(String mailer, SentMessage sent) {

    public EmailMessage message() {
        return sent.message();
    }
}
