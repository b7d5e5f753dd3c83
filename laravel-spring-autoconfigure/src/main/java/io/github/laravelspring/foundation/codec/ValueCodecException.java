package io.github.laravelspring.foundation.codec;

/** A value cannot be stored, or stored text cannot be turned back into a value. */
public class ValueCodecException extends RuntimeException {

    public ValueCodecException(String message) {
        super(message);
    }

    public ValueCodecException(String message, Throwable cause) {
        super(message, cause);
    }
}
