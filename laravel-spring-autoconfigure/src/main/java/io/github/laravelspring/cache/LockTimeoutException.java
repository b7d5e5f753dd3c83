package io.github.laravelspring.cache;

/** A lock did not come free in time. */
public class LockTimeoutException extends RuntimeException {

    public LockTimeoutException(String message) {
        super(message);
    }
}
