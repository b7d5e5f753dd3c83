package io.github.laravelspring.database.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.EnumValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;

/** Makes the functions that turn what a column or a request holds into a Java type. None of them rounds or cuts. */
final class Converters {

    private static final int MAX_NUMBER_LENGTH = 1_000;
    private static final Set<Class<?>> TYPES = Set.of(
            String.class,
            Long.class,
            Integer.class,
            Short.class,
            Byte.class,
            Double.class,
            Float.class,
            Boolean.class,
            Character.class,
            BigDecimal.class,
            BigInteger.class,
            UUID.class,
            byte[].class,
            Instant.class,
            LocalDateTime.class,
            LocalDate.class,
            LocalTime.class,
            OffsetDateTime.class,
            ZonedDateTime.class);
    private static final DateTimeFormatter DATE_AND_MAYBE_TIME = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .appendOffset("+HH:mm:ss", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private final ZoneId zone;
    private final @Nullable ZoneOffset fixedOffset;
    private final Map<Class<?>, Function<Object, Object>> byType = new HashMap<>();

    Converters(ZoneId zone) {
        this.zone = zone;
        this.fixedOffset = zone.normalized() instanceof ZoneOffset offset ? offset : null;
        byType.put(String.class, Converters::toText);
        byType.put(Long.class, value -> toDecimal(value).longValueExact());
        byType.put(
                Integer.class,
                value -> value instanceof Long whole
                        ? Math.toIntExact(whole)
                        : toDecimal(value).intValueExact());
        byType.put(Short.class, value -> toDecimal(value).shortValueExact());
        byType.put(Byte.class, value -> toDecimal(value).byteValueExact());
        byType.put(Double.class, value -> toDecimal(value).doubleValue());
        byType.put(Float.class, value -> toDecimal(value).floatValue());
        byType.put(BigDecimal.class, Converters::toDecimal);
        byType.put(BigInteger.class, value -> toDecimal(value).toBigIntegerExact());
        byType.put(Boolean.class, Converters::toBoolean);
        byType.put(Character.class, Converters::toCharacter);
        byType.put(UUID.class, Converters::toUuid);
        byType.put(byte[].class, value -> toText(value).getBytes(StandardCharsets.UTF_8));
        byType.put(Instant.class, this::toInstant);
        byType.put(ZonedDateTime.class, value -> toInstant(value).atZone(zone));
        byType.put(OffsetDateTime.class, value -> toInstant(value).atZone(zone).toOffsetDateTime());
        byType.put(LocalDateTime.class, this::toLocalDateTime);
        byType.put(LocalDate.class, value -> toLocalDateTime(value).toLocalDate());
        byType.put(LocalTime.class, value -> LocalTime.parse(toText(value)));
    }

    static boolean handles(Class<?> type) {
        return type.isEnum() || TYPES.contains(ClassUtils.resolvePrimitiveIfNecessary(type));
    }

    Function<Object, Object> to(Class<?> declared) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
        Function<Object, Object> conversion = type.isEnum()
                ? value -> EnumValues.parse(type, toText(value))
                : byType.getOrDefault(type, value -> Objects.requireNonNull(ColumnJson.read(toText(value), type)));
        return value -> {
            if (type.isInstance(value)) {
                return value;
            }
            try {
                return conversion.apply(value);
            } catch (ArithmeticException | DateTimeException | JacksonException | IllegalArgumentException failure) {
                String shown = StringUtils.truncate(String.valueOf(StoredValues.timeAsText(value)));
                throw new IllegalArgumentException(
                        "'" + shown + "' does not fit the type " + type.getSimpleName(), failure);
            }
        };
    }

    private static String toText(Object value) {
        if (value instanceof Map || value instanceof Iterable || value instanceof Object[]) {
            throw new IllegalArgumentException("Expected one value");
        }
        if (value instanceof byte[] bytes) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        if (value instanceof Enum<?> constant) {
            return EnumValues.valueOf(constant).toString();
        }
        return StoredValues.text(Objects.requireNonNull(StoredValues.timeAsText(value)));
    }

    private static BigDecimal toDecimal(Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal;
        }
        if (value instanceof Long whole) {
            return BigDecimal.valueOf(whole);
        }
        String text = toText(value).strip();
        BigDecimal decimal = text.length() > MAX_NUMBER_LENGTH ? null : new BigDecimal(text);
        if (decimal == null || Math.abs(decimal.scale()) > MAX_NUMBER_LENGTH) {
            throw new NumberFormatException("A number may have at most " + MAX_NUMBER_LENGTH + " digits");
        }
        return decimal;
    }

    private static Boolean toBoolean(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        }
        return switch (toText(value).toLowerCase(Locale.ROOT)) {
            case "1", "true", "t", "on", "yes" -> true;
            case "0", "false", "f", "off", "no" -> false;
            default -> throw new IllegalArgumentException("Neither true nor false");
        };
    }

    private static Character toCharacter(Object value) {
        String text = toText(value);
        Assert.isTrue(text.length() == 1, "Expected one character");
        return text.charAt(0);
    }

    private static UUID toUuid(Object value) {
        String text = toText(value);
        Assert.isTrue(Str.isUuid(text), "Expected a UUID");
        return UUID.fromString(text);
    }

    private Instant toInstant(Object value) {
        Object time = parsedIfText(value);
        if (time instanceof LocalDateTime local) {
            return local.toInstant(
                    fixedOffset != null ? fixedOffset : local.atZone(zone).getOffset());
        }
        if (time instanceof LocalDate date) {
            return date.atStartOfDay(zone).toInstant();
        }
        if (time instanceof TemporalAccessor moment) {
            return Instant.from(moment);
        }
        return Instant.ofEpochSecond(toDecimal(time).longValueExact());
    }

    private LocalDateTime toLocalDateTime(Object value) {
        Object time = parsedIfText(value);
        return time instanceof LocalDateTime local ? local : LocalDateTime.ofInstant(toInstant(time), zone);
    }

    /** Asks first for what drivers give: a test for an interface is slow when it fails. */
    private static Object parsedIfText(Object value) {
        return !(value instanceof LocalDateTime) && value instanceof CharSequence text
                ? parseTime(text.toString())
                : value;
    }

    /** A date, a date and time with or without an offset, or Unix seconds, which stay text. */
    private static Object parseTime(String text) {
        if (text.indexOf('-', 1) < 0) {
            return text;
        }
        return DATE_AND_MAYBE_TIME.parseBest(
                text.strip().replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from, LocalDate::from);
    }
}
