package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.internal.PhpValues;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;

/** PHP's comparisons: those of {@link PhpValues}, with fast paths, and dates of any type compared as instants. */
public final class PhpComparison {

    private PhpComparison() {}

    public static boolean identical(@Nullable Object left, @Nullable Object right) {
        if (left == null || right == null || left instanceof String || left instanceof Boolean) {
            return Objects.equals(left, right);
        }
        if (isInt(left) && isInt(right)) {
            return ((Number) left).longValue() == ((Number) right).longValue();
        }
        return PhpValues.strictEquals(left, right);
    }

    public static boolean equal(@Nullable Object left, @Nullable Object right) {
        if (isInt(left) && isInt(right)) {
            return ((Number) left).longValue() == ((Number) right).longValue();
        }
        if (left instanceof PhpObject first && right instanceof PhpObject second) {
            return PhpValues.looseEquals(first.properties(), second.properties());
        }
        return PhpValues.looseEquals(comparable(left, right), comparable(right, left));
    }

    public static int compare(@Nullable Object left, @Nullable Object right) {
        if (isInt(left) && isInt(right)) {
            return Long.compare(((Number) left).longValue(), ((Number) right).longValue());
        }
        return PhpValues.compare(comparable(left, right), comparable(right, left));
    }

    @Contract("null -> false")
    static boolean isInt(@Nullable Object value) {
        return value instanceof Long || value instanceof Integer;
    }

    private static @Nullable Object comparable(@Nullable Object value, @Nullable Object other) {
        if (value == null || PhpTypes.isScalar(value)) {
            return value;
        }
        if (other == null || other instanceof Boolean) {
            return PhpTypes.truthy(value);
        }
        if (PhpTypes.isDate(value.getClass()) && PhpTypes.isDate(other.getClass())) {
            ZoneId zone = other instanceof ZonedDateTime zoned ? zoned.getZone() : ZoneOffset.UTC;
            return PhpDates.from(value, zone).orElseThrow().toInstant();
        }
        boolean printsAsText =
                value instanceof Htmlable || value instanceof CharSequence || PhpTypes.isDate(value.getClass());
        return printsAsText ? PhpTypes.text(value) : value;
    }
}
