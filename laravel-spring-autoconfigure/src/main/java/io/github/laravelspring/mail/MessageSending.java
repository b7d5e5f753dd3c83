package io.github.laravelspring.mail;

/** The event just before a message goes to its transport. A listener may change the message, or cancel it. */
public final class MessageSending {

    private final String mailer;
    private final EmailMessage message;
    private boolean cancelled;

    public MessageSending(String mailer, EmailMessage message) {
        this.mailer = mailer;
        this.message = message;
    }

    public String mailer() {
        return mailer;
    }

    public EmailMessage message() {
        return message;
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
