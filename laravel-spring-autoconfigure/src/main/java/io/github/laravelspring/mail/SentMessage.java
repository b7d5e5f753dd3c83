package io.github.laravelspring.mail;

import java.util.Objects;

/**
 * A message that a transport has taken.
 *
 * @param messageId the provider's ID for it, or else its {@code Message-ID}
 */
public record SentMessage(EmailMessage message, String messageId) {

    public SentMessage(EmailMessage message) {
        this(message, Objects.toString(message.headers().messageId(), ""));
    }
}
