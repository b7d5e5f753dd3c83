package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.EnumValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.NumberUtils;
import org.springframework.web.multipart.MultipartFile;

/**
 * A record component's type that one input value fills.
 *
 * @param dateFormat the component's {@code date_format}, if it has one
 */
record ScalarType(Class<?> type, @Nullable String dateFormat) {

    private static final ConversionService CONVERSIONS = ApplicationConversionService.getSharedInstance();
    private static final Set<Class<?>> INTEGERS =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);
    private static final Map<Class<?>, Function<ZonedDateTime, Object>> DATES = Map.of(
            ZonedDateTime.class, date -> date,
            OffsetDateTime.class, ZonedDateTime::toOffsetDateTime,
            Instant.class, ZonedDateTime::toInstant,
            LocalDateTime.class, ZonedDateTime::toLocalDateTime,
            LocalDate.class, ZonedDateTime::toLocalDate,
            LocalTime.class, ZonedDateTime::toLocalTime,
            YearMonth.class, YearMonth::from);

    static boolean supports(Class<?> type) {
        return DATES.containsKey(type)
                || MultipartFile.class.isAssignableFrom(type)
                || (!type.isArray() && CONVERSIONS.canConvert(String.class, type));
    }

    /** The rule whose message a value of the wrong type gets. */
    String rule() {
        if (Number.class.isAssignableFrom(type)) {
            return INTEGERS.contains(type) ? "integer" : "numeric";
        }
        if (type == String.class || type == Boolean.class || type == UUID.class) {
            return Str.lower(type.getSimpleName());
        }
        if (DATES.containsKey(type)) {
            return "date";
        }
        if (MultipartFile.class.isAssignableFrom(type)) {
            return "file";
        }
        return type.isEnum() ? "enum" : "invalid";
    }

    /** Empty when the value cannot become this type without loss. */
    Optional<?> convert(Object value, Clock clock) {
        if (type.isInstance(value) && !(value instanceof Number)) {
            return Optional.of(value);
        }
        return switch (rule()) {
            case "string" -> Optional.ofNullable(InputValues.textOrNumber(value));
            case "boolean" ->
                Optional.of(InputValues.isAccepted(value))
                        .filter(accepted -> accepted || InputValues.isDeclined(value));
            case "integer", "numeric" ->
                Optional.ofNullable(InputValues.number(value)).flatMap(this::narrow);
            case "enum" -> Optional.ofNullable(EnumValues.find(type, value));
            case "date" -> date(value, clock).map(DATES.get(type));
            case "uuid" ->
                Optional.of(String.valueOf(InputValues.text(value)))
                        .filter(Str::isUuid)
                        .map(UUID::fromString);
            default -> type.isInstance(value) ? Optional.of(value) : byConversionService(value);
        };
    }

    private Optional<Number> narrow(BigDecimal number) {
        try {
            Number exact = INTEGERS.contains(type) ? number.toBigIntegerExact() : number;
            Number narrowed = NumberUtils.convertNumberToTargetClass(exact, type.asSubclass(Number.class));
            return Double.isFinite(narrowed.doubleValue())
                            && (!INTEGERS.contains(type) || narrowed.toString().equals(exact.toString()))
                    ? Optional.of(narrowed)
                    : Optional.empty();
        } catch (ArithmeticException | IllegalArgumentException doesNotFit) {
            return Optional.empty();
        }
    }

    /** Without a format, only a real date will do: neither a phrase such as "tomorrow" nor 30 February. */
    private Optional<ZonedDateTime> date(Object value, Clock clock) {
        String text = InputValues.textOrNumber(value);
        boolean readable =
                text == null || dateFormat != null || type == LocalTime.class || PhpDates.isCalendarDate(text);
        return readable ? DateRules.read(text == null ? value : text, dateFormat, clock) : Optional.empty();
    }

    private Optional<?> byConversionService(Object value) {
        try {
            return Optional.ofNullable(InputValues.textOrNumber(value)).map(text -> CONVERSIONS.convert(text, type));
        } catch (ConversionException unsuitable) {
            return Optional.empty();
        }
    }
}
