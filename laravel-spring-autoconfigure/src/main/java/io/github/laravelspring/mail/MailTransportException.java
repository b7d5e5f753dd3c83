package io.github.laravelspring.mail;

import org.jspecify.annotations.Nullable;

/** A message could not be handed over. */
public class MailTransportException extends RuntimeException {

    public MailTransportException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
