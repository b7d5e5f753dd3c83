package io.github.laravelspring.mail;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps messages in memory, for tests. */
public final class ArrayTransport implements MailTransport {

    private final List<EmailMessage> messages = new CopyOnWriteArrayList<>();

    @Override
    public SentMessage send(EmailMessage message) {
        messages.add(message);
        return new SentMessage(message);
    }

    /** Oldest first. */
    public List<EmailMessage> messages() {
        return List.copyOf(messages);
    }

    public void flush() {
        messages.clear();
    }
}
