package io.github.laravelspring.support;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * PHP's date formats and date phrases over {@code java.time}. Names of months and days are English. The clock supplies
 * the present and the default zone.
 */
public final class PhpDates {

    /** The longest text that is read as a date. */
    private static final int MAX_LENGTH = 256;

    private PhpDates() {}

    /** As PHP's {@code date}: {@code format(date, "D j M Y, H:i")}. A backslash escapes a letter. */
    public static String format(ZonedDateTime date, String format) {
        return DatePrinter.print(date, format);
    }

    /** As PHP's {@code strtotime}: {@code 2031-04-02 09:30}, {@code next monday}, {@code -18 years}. */
    public static Optional<ZonedDateTime> parse(String text, Clock clock) {
        return prepare(text).apply(clock);
    }

    /** Reads a phrase once, for use with many clocks or at many times. */
    public static Function<Clock, Optional<ZonedDateTime>> prepare(String text) {
        Optional<DateFields> phrase = phrase(text);
        return clock -> phrase.flatMap(fields -> fields.resolve(clock));
    }

    /**
     * As PHP's {@code createFromFormat}. What the format leaves out is taken from the present, or from the start of
     * 1970 when the format holds {@code !} or {@code |}. A day past the month's end rolls over.
     */
    public static Optional<ZonedDateTime> parse(String text, String format, Clock clock) {
        return text.length() > MAX_LENGTH
                ? Optional.empty()
                : DateFormatReader.read(text, format).flatMap(fields -> fields.resolve(clock));
    }

    /** Whether the text names a year, month and day that exist, as {@code tomorrow} and {@code 2031-02-30} do not. */
    public static boolean isCalendarDate(String text) {
        return phrase(text).filter(DateFields::isCalendarDate).isPresent();
    }

    /** Any date or instant of the JDK as a zoned time; one without a zone is placed in the given zone. */
    public static Optional<ZonedDateTime> from(@Nullable Object value, ZoneId zone) {
        if (value instanceof ZonedDateTime zoned) {
            return Optional.of(zoned);
        }
        if (value instanceof OffsetDateTime offset) {
            return Optional.of(offset.toZonedDateTime());
        }
        if (value instanceof Instant instant) {
            return Optional.of(instant.atZone(zone));
        }
        if (value instanceof LocalDateTime local) {
            return Optional.of(local.atZone(zone));
        }
        if (value instanceof LocalDate day) {
            return Optional.of(day.atStartOfDay(zone));
        }
        if (value instanceof Calendar calendar) {
            return from(calendar.toInstant(), calendar.getTimeZone().toZoneId());
        }
        return value instanceof Date date ? from(instantOf(date), zone) : Optional.empty();
    }

    @SuppressWarnings("JavaUtilDate") // JDBC's dates refuse toInstant().
    private static Instant instantOf(Date date) {
        return Instant.ofEpochMilli(date.getTime());
    }

    private static Optional<DateFields> phrase(String text) {
        return text.isBlank() || text.length() > MAX_LENGTH ? Optional.empty() : DatePhraseReader.read(text);
    }
}
