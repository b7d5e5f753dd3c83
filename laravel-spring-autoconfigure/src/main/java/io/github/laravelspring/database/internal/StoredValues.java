package io.github.laravelspring.database.internal;

import io.github.laravelspring.support.internal.EnumValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Java values and what columns hold. Times are kept as Laravel keeps them: text to the second, in the
 * app's zone, whatever the JVM's is.
 */
public final class StoredValues {

    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss");

    private final ZoneId zone;
    private final Map<Class<?>, Function<Object, Object>> converters = new ConcurrentHashMap<>();

    public StoredValues(ZoneId zone) {
        this.zone = zone;
    }

    public ZoneId zone() {
        return zone;
    }

    /** Gives text, a boolean, a {@code Long}, a {@code Double} or a {@code BigDecimal}; other types are the driver's. */
    public @Nullable Object toStored(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Long || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Number number) {
            return normalize(number);
        }
        if (value instanceof Enum<?> constant) {
            return toStored(EnumValues.valueOf(constant));
        }
        if (value instanceof CharSequence || value instanceof Character || value instanceof UUID) {
            return value.toString();
        }
        if (value instanceof Optional<?> optional) {
            return toStored(optional.orElse(null));
        }
        return timeToStored(value);
    }

    /** The moment that the value stands for, or null when it is none. */
    public @Nullable ZonedDateTime inAppZone(@Nullable Object value) {
        if (value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
            return Instant.from((TemporalAccessor) value).atZone(zone);
        }
        if (value instanceof Timestamp || (value != null && value.getClass() == Date.class)) {
            return ((Date) value).toInstant().atZone(zone);
        }
        return null;
    }

    /** Throws {@link IllegalArgumentException} when the value does not fit the type. */
    public <T> @Nullable T convert(@Nullable Object value, Class<T> type) {
        if (value == null) {
            return null;
        }
        @SuppressWarnings("unchecked") // The converter of a primitive type gives its wrapper, which T is.
        T converted = (T) converter(type).apply(value);
        return converted;
    }

    public Function<Object, Object> converter(Class<?> type) {
        return converters.computeIfAbsent(type, key -> new Converters(zone).to(key));
    }

    /** Whether the type has a column form of its own, rather than being kept as JSON. */
    public static boolean isColumnType(Class<?> type) {
        return Converters.handles(type);
    }

    static boolean isScalar(Object stored) {
        return stored instanceof String || stored instanceof Number || stored instanceof Boolean;
    }

    static String text(Object stored) {
        if (stored instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        if (stored instanceof Double number && Math.abs(number) < 1e15 && number == Math.rint(number)) {
            return Long.toString(number.longValue());
        }
        return stored.toString();
    }

    static Number normalize(Number number) {
        if (number instanceof Long || number instanceof Double || number instanceof BigDecimal) {
            return number;
        }
        if (number instanceof BigInteger big) {
            return big.bitLength() < Long.SIZE ? Long.valueOf(big.longValue()) : new BigDecimal(big);
        }
        return number instanceof Float ? (Number) Double.valueOf(number.toString()) : Long.valueOf(number.longValue());
    }

    /** A time that was read, as the text that a row shows. Other values stay as they are. */
    public static @Nullable Object timeAsText(@Nullable Object value) {
        if (value instanceof LocalDateTime time) {
            return time.toLocalDate() + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        if (value instanceof OffsetDateTime time) {
            return timeAsText(time.toLocalDateTime())
                    + DateTimeFormatter.ofPattern("xxx").format(time);
        }
        if (value instanceof LocalTime time) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        return value instanceof LocalDate ? value.toString() : value;
    }

    private Object timeToStored(Object value) {
        ZonedDateTime moment = inAppZone(value);
        if (moment != null) {
            return DATE_TIME.format(moment);
        }
        if (value instanceof LocalDateTime time) {
            return DATE_TIME.format(time);
        }
        if (value instanceof LocalTime time) {
            return TIME.format(time);
        }
        return value instanceof LocalDate ? value.toString() : value;
    }
}
