package io.github.laravelspring.foundation.codec;

import io.github.laravelspring.support.HtmlString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Base64;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JDK's value types, each stored as text under a short name. The names are part of the stored format. */
final class Scalars {

    private static final List<Scalar<?>> ALL = List.of(
            of("string", String.class, text -> text),
            of("boolean", Boolean.class, Boolean::valueOf),
            of("int", Integer.class, Integer::valueOf),
            of("long", Long.class, Long::valueOf),
            of("short", Short.class, Short::valueOf),
            of("byte", Byte.class, Byte::valueOf),
            of("float", Float.class, Float::valueOf),
            of("double", Double.class, Double::valueOf),
            of("char", Character.class, text -> text.charAt(0)),
            of("decimal", BigDecimal.class, BigDecimal::new),
            of("big-integer", BigInteger.class, BigInteger::new),
            of("uuid", UUID.class, UUID::fromString),
            of("uri", URI.class, URI::create),
            of("currency", Currency.class, Currency::getInstance),
            of("instant", Instant.class, Instant::parse),
            of("date", LocalDate.class, LocalDate::parse),
            of("time", LocalTime.class, LocalTime::parse),
            of("date-time", LocalDateTime.class, LocalDateTime::parse),
            of("offset-date-time", OffsetDateTime.class, OffsetDateTime::parse),
            of("offset-time", OffsetTime.class, OffsetTime::parse),
            of("zoned-date-time", ZonedDateTime.class, ZonedDateTime::parse),
            of("duration", Duration.class, Duration::parse),
            of("period", Period.class, Period::parse),
            of("year", Year.class, text -> Year.of(Integer.parseInt(text))),
            of("year-month", YearMonth.class, YearMonth::parse),
            of("month-day", MonthDay.class, MonthDay::parse),
            of("zone", ZoneId.class, ZoneId::of),
            new Scalar<>("month", Month.class, Month::name, Month::valueOf),
            new Scalar<>("day-of-week", DayOfWeek.class, DayOfWeek::name, DayOfWeek::valueOf),
            new Scalar<>("locale", Locale.class, Locale::toLanguageTag, Locale::forLanguageTag),
            new Scalar<>("html", HtmlString.class, HtmlString::toHtml, HtmlString::new),
            new Scalar<>("bytes", byte[].class, Base64.getEncoder()::encodeToString, Base64.getDecoder()::decode),
            new Scalar<>(
                    "legacy-date",
                    Date.class,
                    date -> date.toInstant().toString(),
                    text -> Date.from(Instant.parse(text))));

    private static final Map<Class<?>, Scalar<?>> BY_TYPE =
            ALL.stream().collect(Collectors.toMap(Scalar::type, scalar -> scalar));

    private Scalars() {}

    static Stream<StoredType> storedTypes() {
        Stream<StoredType> scalars = ALL.stream().map(scalar -> new StoredType(scalar.name(), scalar.type()));
        return Stream.concat(scalars, Stream.of(new StoredType("object", Object.class)));
    }

    static @Nullable Scalar<?> find(Class<?> type) {
        return BY_TYPE.get(ZoneId.class.isAssignableFrom(type) ? ZoneId.class : type);
    }

    private static <T> Scalar<T> of(String name, Class<T> type, Function<String, T> parser) {
        return new Scalar<>(name, type, Object::toString, parser);
    }

    record Scalar<T>(String name, Class<T> type, Function<T, String> printer, Function<String, T> parser) {

        String print(Object value) {
            return printer.apply(type.cast(value));
        }
    }
}
