package io.github.laravelspring.queue;

/** A job came up with no attempts or time left, because it was released or its worker died. */
public class MaxAttemptsExceededException extends RuntimeException {

    public MaxAttemptsExceededException(String message) {
        super(message);
    }
}
