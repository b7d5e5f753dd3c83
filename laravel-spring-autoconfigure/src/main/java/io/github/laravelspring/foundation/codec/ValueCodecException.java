package io.github.laravelspring.foundation.codec;

import java.lang.reflect.Field;

/** A value cannot be stored, or stored text cannot be turned back into a value. */
public class ValueCodecException extends RuntimeException {

    private boolean namesField;

    public ValueCodecException(String message) {
        super(message);
    }

    public ValueCodecException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Names the innermost field on the way to the value. */
    ValueCodecException inField(Field field) {
        if (namesField) {
            return this;
        }
        ValueCodecException located = new ValueCodecException(
                "%s It is in the field %s.%s."
                        .formatted(getMessage(), field.getDeclaringClass().getSimpleName(), field.getName()),
                this);
        located.namesField = true;
        return located;
    }
}
