package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.support.PhpDates;
import java.time.Clock;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** PHP's and Laravel's functions of the time, which is the application's clock's. */
@PhpNative
final class DateFunctions {

    private DateFunctions() {}

    public static long time(PhpFrame frame) {
        return frame.library().clock().instant().getEpochSecond();
    }

    public static String date(PhpFrame frame, String format, @Nullable Long timestamp) {
        return PhpDates.format(frame.library().date(timestamp), format);
    }

    public static String gmdate(PhpFrame frame, String format, @Nullable Long timestamp) {
        return PhpDates.format(frame.library().date(timestamp).withZoneSameInstant(ZoneOffset.UTC), format);
    }

    public static Object strtotime(PhpFrame frame, String datetime, @Nullable Long baseTimestamp) {
        return PhpDates.parse(datetime, clockAt(frame.library().date(baseTimestamp)))
                .<Object>map(ZonedDateTime::toEpochSecond)
                .orElse(false);
    }

    public static long mktime(
            PhpFrame frame,
            int hour,
            @Nullable Integer minute,
            @Nullable Integer second,
            @Nullable Integer month,
            @Nullable Integer day,
            @Nullable Integer year) {
        ZonedDateTime now = now(frame, null);
        return CarbonStatics.create(
                        frame,
                        Objects.requireNonNullElse(year, now.getYear()),
                        Objects.requireNonNullElse(month, now.getMonthValue()),
                        Objects.requireNonNullElse(day, now.getDayOfMonth()),
                        hour,
                        Objects.requireNonNullElse(minute, now.getMinute()),
                        Objects.requireNonNullElse(second, now.getSecond()),
                        null)
                .toEpochSecond();
    }

    public static boolean checkdate(int month, int day, int year) {
        return year >= 1
                && year <= Short.MAX_VALUE
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
    }

    public static ZonedDateTime dateCreate(PhpFrame frame, @Nullable Object datetime, @Nullable ZoneId timezone) {
        return CarbonStatics.parse(frame, datetime, timezone);
    }

    public static String dateFormat(ZonedDateTime object, String format) {
        return PhpDates.format(object, format);
    }

    public static String dateDefaultTimezoneGet(PhpFrame frame) {
        return date(frame, "e", null);
    }

    public static ZonedDateTime now(PhpFrame frame, @Nullable ZoneId timezone) {
        return CarbonStatics.parse(frame, null, timezone);
    }

    public static ZonedDateTime today(PhpFrame frame, @Nullable ZoneId timezone) {
        return now(frame, timezone).truncatedTo(ChronoUnit.DAYS);
    }

    static Clock clockAt(ZonedDateTime date) {
        return Clock.fixed(date.toInstant(), date.getZone());
    }
}
