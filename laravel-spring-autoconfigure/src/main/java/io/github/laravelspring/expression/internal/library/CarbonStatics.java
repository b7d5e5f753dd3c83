package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.support.PhpDates;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The static methods of {@code Carbon} and {@code Date}, which make Java's dates. */
@PhpNative
final class CarbonStatics {

    private CarbonStatics() {}

    public static ZonedDateTime parse(PhpFrame frame, @Nullable Object time, @Nullable ZoneId timezone) {
        if (timezone == null) {
            return frame.library().date(time);
        }
        Optional<ZonedDateTime> parsed =
                time instanceof String text ? PhpDates.parse(text, clock(frame, timezone)) : Optional.empty();
        return parsed.orElseGet(() -> frame.library().date(time).withZoneSameInstant(timezone));
    }

    public static @Nullable ZonedDateTime make(PhpFrame frame, @Nullable Object time) {
        return HelperFunctions.blank(time) ? null : parse(frame, time, null);
    }

    public static ZonedDateTime instance(ZonedDateTime date) {
        return date;
    }

    public static ZonedDateTime now(PhpFrame frame, @Nullable ZoneId timezone) {
        return DateFunctions.now(frame, timezone);
    }

    public static ZonedDateTime today(PhpFrame frame, @Nullable ZoneId timezone) {
        return DateFunctions.today(frame, timezone);
    }

    public static ZonedDateTime tomorrow(PhpFrame frame, @Nullable ZoneId timezone) {
        return today(frame, timezone).plusDays(1);
    }

    public static ZonedDateTime yesterday(PhpFrame frame, @Nullable ZoneId timezone) {
        return today(frame, timezone).minusDays(1);
    }

    /** A field past its range rolls over into the next. */
    public static ZonedDateTime create(
            PhpFrame frame,
            @PhpDefault("0") int year,
            @PhpDefault("1") int month,
            @PhpDefault("1") int day,
            @PhpDefault("0") int hour,
            @PhpDefault("0") int minute,
            @PhpDefault("0") int second,
            @Nullable ZoneId timezone) {
        return LocalDate.of(year, 1, 1)
                .plusMonths(month - 1L)
                .plusDays(day - 1L)
                .atStartOfDay()
                .plusSeconds(hour * 3600L + minute * 60L + second)
                .atZone(clock(frame, timezone).getZone());
    }

    public static ZonedDateTime createFromDate(
            PhpFrame frame,
            @Nullable Integer year,
            @Nullable Integer month,
            @Nullable Integer day,
            @Nullable ZoneId timezone) {
        ZonedDateTime now = now(frame, timezone);
        return create(
                frame,
                Objects.requireNonNullElse(year, now.getYear()),
                Objects.requireNonNullElse(month, now.getMonthValue()),
                Objects.requireNonNullElse(day, now.getDayOfMonth()),
                now.getHour(),
                now.getMinute(),
                now.getSecond(),
                timezone);
    }

    public static ZonedDateTime createFromTimestamp(long timestamp, @Nullable ZoneId timezone) {
        return Instant.ofEpochSecond(timestamp).atZone(Objects.requireNonNullElse(timezone, ZoneOffset.UTC));
    }

    public static ZonedDateTime createFromFormat(
            PhpFrame frame, String format, String time, @Nullable ZoneId timezone) {
        return PhpDates.parse(time, format, clock(frame, timezone))
                .orElseThrow(() -> new PhpError("'" + time + "' is not a date in the format '" + format + "'."));
    }

    public static String getLocale(PhpFrame frame) {
        return frame.execution().locale();
    }

    private static Clock clock(PhpFrame frame, @Nullable ZoneId timezone) {
        Clock clock = frame.library().clock();
        return timezone == null ? clock : Clock.fixed(clock.instant(), timezone);
    }
}
