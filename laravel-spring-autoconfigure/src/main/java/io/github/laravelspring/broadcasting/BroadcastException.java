package io.github.laravelspring.broadcasting;

import org.jspecify.annotations.Nullable;

/** A service did not take a broadcast. */
public class BroadcastException extends RuntimeException {

    public BroadcastException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
