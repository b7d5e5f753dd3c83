package io.github.laravelspring.foundation.internal;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.convert.ConversionException;

/** Typed reads of dynamic values. */
public final class Conversions {

    private Conversions() {}

    /** Converts between numbers and text, and refuses anything else that is of another type. */
    public static <T> @Nullable T typed(@Nullable Object value, Class<T> type, String description) {
        if (value == null || type.isInstance(value)) {
            return type.cast(value);
        }
        String message =
                "%s is a %s, not a %s.".formatted(description, value.getClass().getName(), type.getName());
        if (!BeanUtils.isSimpleValueType(value.getClass()) || !BeanUtils.isSimpleValueType(type)) {
            throw new ClassCastException(message);
        }
        try {
            return ApplicationConversionService.getSharedInstance().convert(value, type);
        } catch (ConversionException mismatch) {
            throw (ClassCastException) new ClassCastException(message).initCause(mismatch);
        }
    }
}
