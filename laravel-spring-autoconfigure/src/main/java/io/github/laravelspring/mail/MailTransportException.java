package io.github.laravelspring.mail;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A message could not be handed over. */
public class MailTransportException extends RuntimeException {

    private final @Nullable Duration retryAfter;

    public MailTransportException(String message, @Nullable Throwable cause) {
        this(message, null, cause);
    }

    public MailTransportException(String message, @Nullable Duration retryAfter, @Nullable Throwable cause) {
        super(message, cause);
        this.retryAfter = retryAfter;
    }

    /** How long a service that limits its rate asked to be left alone; otherwise null. */
    public @Nullable Duration retryAfter() {
        return retryAfter;
    }
}
