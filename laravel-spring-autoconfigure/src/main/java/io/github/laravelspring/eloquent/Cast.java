package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.database.internal.StoredValues;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** How one field is read, written and shown. This class does it for the types that columns have. No value is null. */
class Cast {

    private static final DateTimeFormatter JSON_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'").withZone(ZoneOffset.UTC);

    final Class<?> type;

    Cast(Class<?> type) {
        this.type = ClassUtils.resolvePrimitiveIfNecessary(type);
    }

    /** Turns what the column holds into the field's value. */
    Function<Object, Object> reader(StoredValues values) {
        return values.converter(type);
    }

    /** Turns what mass assignment was given into the field's value. */
    Object fromInput(Object input, StoredValues values) {
        return reader(values).apply(input);
    }

    Object toStored(Object value, StoredValues values) {
        return value;
    }

    /** Whether a value can change in place, so that its original is kept in stored form. */
    boolean isMutable() {
        return false;
    }

    boolean isSame(Object first, Object second) {
        if (first instanceof BigDecimal left && second instanceof BigDecimal right) {
            return left.compareTo(right) == 0;
        }
        return Objects.deepEquals(first, second);
    }

    @Nullable
    Object toJson(Object value, StoredValues values) {
        return plainJson(value, values);
    }

    /** Spells what an app's mapper might spell in its own way. */
    static @Nullable Object plainJson(@Nullable Object value, StoredValues values) {
        if (value instanceof Enum || value instanceof UUID || value instanceof LocalTime) {
            return values.toStored(value);
        }
        if (value != null && isDate(value.getClass())) {
            return JSON_TIME.format(requireNonNull(values.convert(value, Instant.class)));
        }
        return value;
    }

    static boolean isDate(Class<?> type) {
        return Temporal.class.isAssignableFrom(type) && type != LocalTime.class && StoredValues.isColumnType(type);
    }
}
