package io.github.laravelspring.queue;

/** The cause on record for a job that failed itself without an exception. */
public class ManuallyFailedException extends RuntimeException {

    public ManuallyFailedException(String message) {
        super(message);
    }
}
