package io.github.laravelspring.queue;

/** A job cannot be stored, or what a queue holds cannot be turned back into a job. */
public class InvalidPayloadException extends RuntimeException {

    public InvalidPayloadException(String message) {
        super(message);
    }

    public InvalidPayloadException(String message, Throwable cause) {
        super(message, cause);
    }
}
