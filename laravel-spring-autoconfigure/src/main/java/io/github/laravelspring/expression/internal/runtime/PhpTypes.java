package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.SearchesItems;
import io.github.laravelspring.support.internal.DynamicAttributes;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;
import org.springframework.util.ClassUtils;

/** PHP's conversions as templates need them: those of {@link PhpValues}, with dates, collections and refusals. */
public final class PhpTypes {

    /** Stands for a variable, element or property that does not exist. */
    public static final Object MISSING = Members.MISSING;

    /** The longest string or output that a program may build, in characters. */
    public static final int MAX_TEXT = 64 * 1024 * 1024;

    private static final String MODEL = "io.github.laravelspring.eloquent.Model";

    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private static final ClassValue<Boolean> PRINTABLE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return ClassUtils.getMethod(type, "toString").getDeclaringClass() != Object.class;
        }
    };

    private PhpTypes() {}

    @Contract("null -> false")
    public static boolean truthy(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof String || value instanceof Number) {
            return PhpValues.isTruthy(value);
        }
        return isArray(value) ? PhpArrays.size(value) > 0 : value != null;
    }

    /** Whether the value is an array to PHP: a map, collection or Java array that is not an object of Laravel's. */
    @Contract("null -> false")
    public static boolean isArray(@Nullable Object value) {
        return value instanceof PhpArray
                || (PhpArrays.isArray(value) && !isCollection(value) && !(value instanceof Htmlable));
    }

    /** Whether the value is what Laravel calls a collection. */
    @Contract("null -> false")
    public static boolean isCollection(@Nullable Object value) {
        return value instanceof PhpCollection || value instanceof SearchesItems<?>;
    }

    @Contract("null -> false")
    public static boolean isIterable(@Nullable Object value) {
        return PhpArrays.isIterable(value) || value instanceof Stream<?> || value instanceof Iterator<?>;
    }

    @Contract("null -> false")
    public static boolean isScalar(@Nullable Object value) {
        return value instanceof String || value instanceof Number || value instanceof Boolean;
    }

    @Contract("null -> false")
    public static boolean isObject(@Nullable Object value) {
        return value != null && !isScalar(value) && !isArray(value);
    }

    /** Whether the value has a day in it, and so gets Carbon's methods. */
    public static boolean isDate(Class<?> type) {
        return type == ZonedDateTime.class
                || type == Instant.class
                || type == OffsetDateTime.class
                || type == LocalDateTime.class
                || type == LocalDate.class
                || Date.class.isAssignableFrom(type);
    }

    /** Whether an object has a text of its own. */
    public static boolean isPrintable(Object value) {
        return PRINTABLE.get(value.getClass());
    }

    public static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        return value == null || isScalar(value) ? PhpValues.toText(value) : objectText(value);
    }

    private static String objectText(Object value) {
        if (value instanceof Htmlable html) {
            return html.toHtml();
        }
        if (isDate(value.getClass()) && !(value instanceof LocalDate)) {
            return DATE_TIME.format(PhpDates.from(value, ZoneOffset.UTC).orElseThrow());
        }
        if (isCollection(value) || isPlainModel(value)) {
            return PhpJson.encode(value, 0);
        }
        if (isArray(value) || !isPrintable(value)) {
            throw new PhpError("Cannot convert " + typeName(value) + " to a string.");
        }
        return value.toString();
    }

    /** A model prints as its JSON, as in Laravel, unless its class has a text of its own. */
    private static boolean isPlainModel(Object value) {
        return value instanceof DynamicAttributes
                && ClassUtils.getMethod(value.getClass(), "toString")
                        .getDeclaringClass()
                        .getName()
                        .equals(MODEL);
    }

    /** A {@code Long} or {@code Double}, from the number that the value is or starts with. */
    public static Number number(@Nullable Object value) {
        if (value instanceof Long || value instanceof Double) {
            return (Number) value;
        }
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        }
        return PhpValues.toNumber(value instanceof Number ? PhpValues.toText(value) : value);
    }

    public static long integer(@Nullable Object value) {
        Number number = number(value);
        return Double.isFinite(number.doubleValue()) ? number.longValue() : 0;
    }

    public static double real(@Nullable Object value) {
        return number(value).doubleValue();
    }

    public static @Nullable Object copyOf(@Nullable Object value) {
        if (value instanceof PhpObject object) {
            return new PhpObject(object.properties());
        }
        return isCollection(value) ? new PhpCollection(PhpArray.from(value)) : value;
    }

    public static String typeName(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return value == null ? "null" : "bool";
        }
        if (value instanceof Number) {
            return PhpValues.isInteger(value) ? "int" : "float";
        }
        return value instanceof String ? "string" : isArray(value) ? "array" : PhpLibrary.simpleName(className(value));
    }

    /** The name of the value's class as PHP would write it. */
    public static String className(@Nullable Object value) {
        if (value == null) {
            throw new PhpError("Null has no class.");
        }
        return className(value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
    }

    static String className(Class<?> type) {
        if (type == PhpObject.class || type == PhpCollection.class) {
            return type == PhpObject.class ? "stdClass" : "Illuminate\\Support\\Collection";
        }
        if (PhpCallable.class.isAssignableFrom(type)) {
            return "Closure";
        }
        return ClassUtils.getUserClass(type).getName().replace('.', '\\').replace('$', '\\');
    }

    /** The length, once it is known not to pass {@link #MAX_TEXT}. */
    public static int checkedLength(double length) {
        if (length > MAX_TEXT) {
            throw new PhpError("The text would be longer than the limit of " + MAX_TEXT + " characters.");
        }
        return (int) length;
    }
}
