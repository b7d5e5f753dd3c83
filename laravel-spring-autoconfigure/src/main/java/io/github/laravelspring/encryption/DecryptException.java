package io.github.laravelspring.encryption;

/** A payload could not be decrypted. The message never quotes it. */
public final class DecryptException extends RuntimeException {

    public DecryptException(String message) {
        super(message);
    }

    public DecryptException(String message, Throwable cause) {
        super(message, cause);
    }
}
