package io.github.laravelspring.queue;

import org.jspecify.annotations.Nullable;

/** An attempt ran for longer than its timeout. The cause, if any, is what the interrupted job threw. */
public class TimeoutExceededException extends RuntimeException {

    public TimeoutExceededException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
