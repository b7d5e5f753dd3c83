package io.github.laravelspring.notifications;

import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * A text message. Immutable.
 *
 * @param sender null for the configured one
 */
@CheckReturnValue
public record VonageMessage(
        String text,
        @Nullable String sender,
        boolean forcesUnicode,
        @Nullable String reference) {

    public VonageMessage() {
        this("", null, false, null);
    }

    public VonageMessage content(String content) {
        return new VonageMessage(content, sender, forcesUnicode, reference);
    }

    public VonageMessage from(String number) {
        return new VonageMessage(text, number, forcesUnicode, reference);
    }

    /** Sends as Unicode even if the text does not need it. Text outside the GSM alphabet always is. */
    public VonageMessage unicode() {
        return new VonageMessage(text, sender, true, reference);
    }

    /** A label of your own for Vonage's reports. */
    public VonageMessage clientReference(String label) {
        return new VonageMessage(text, sender, forcesUnicode, label);
    }
}
