package io.github.laravelspring.eloquent;

/** A value from a column or from mass assignment that does not fit its field. */
public class AttributeCastException extends IllegalArgumentException {

    AttributeCastException(String message, Throwable cause) {
        super(message, cause);
    }
}
