package io.github.laravelspring.notifications;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A service did not take a notification. */
public class NotificationChannelException extends RuntimeException {

    private final @Nullable Duration retryAfter;

    public NotificationChannelException(String message, @Nullable Duration retryAfter, @Nullable Throwable cause) {
        super(message, cause);
        this.retryAfter = retryAfter;
    }

    /** How long a service that limits its rate asked to be left alone; otherwise null. */
    public @Nullable Duration retryAfter() {
        return retryAfter;
    }
}
