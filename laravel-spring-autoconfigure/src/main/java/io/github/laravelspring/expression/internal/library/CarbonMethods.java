package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.internal.PhpValues;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Carbon's methods that have fixed names. The first parameter after any frame is the date, which none of them changes. */
@PhpNative
final class CarbonMethods {

    private CarbonMethods() {}

    public static String format(ZonedDateTime date, Object format) {
        return format instanceof DateTimeFormatter formatter
                ? formatter.format(date)
                : PhpDates.format(date, PhpTypes.text(format));
    }

    public static String translatedFormat(PhpFrame frame, ZonedDateTime date, String format) {
        return new LocalizedDate(date, frame.execution().locale()).translatedFormat(format);
    }

    public static String isoFormat(PhpFrame frame, ZonedDateTime date, String format) {
        return new LocalizedDate(date, frame.execution().locale()).isoFormat(format);
    }

    public static Object locale(PhpFrame frame, ZonedDateTime date, @Nullable String locale) {
        return locale == null ? frame.execution().locale() : new LocalizedDate(date, locale);
    }

    public static String getLocale(PhpFrame frame) {
        return frame.execution().locale();
    }

    public static String toISOString(ZonedDateTime date) {
        return PhpDates.format(utc(date), "Y-m-d\\TH:i:s.u\\Z");
    }

    public static String toJson(ZonedDateTime date) {
        return toISOString(date);
    }

    public static String toIso8601ZuluString(ZonedDateTime date) {
        return PhpDates.format(utc(date), "Y-m-d\\TH:i:s\\Z");
    }

    public static long getTimestamp(ZonedDateTime date) {
        return date.toEpochSecond();
    }

    public static long unix(ZonedDateTime date) {
        return date.toEpochSecond();
    }

    public static long getTimestampMs(ZonedDateTime date) {
        return date.toInstant().toEpochMilli();
    }

    public static double valueOf(ZonedDateTime date) {
        return (double) getTimestampMs(date);
    }

    public static ZonedDateTime copy(ZonedDateTime date) {
        return date;
    }

    public static ZonedDateTime setTimezone(ZonedDateTime date, ZoneId zone) {
        return date.withZoneSameInstant(zone);
    }

    public static ZonedDateTime utc(ZonedDateTime date) {
        return date.withZoneSameInstant(ZoneOffset.UTC);
    }

    public static ZonedDateTime setTime(ZonedDateTime date, int hour, int minute, @PhpDefault("0") int second) {
        return date.with(LocalTime.of(hour, minute, second));
    }

    public static ZonedDateTime setDate(ZonedDateTime date, int year, int month, int day) {
        return date.with(LocalDate.of(year, month, day));
    }

    public static ZonedDateTime modify(ZonedDateTime date, String modifier) {
        return PhpDates.parse(modifier, DateFunctions.clockAt(date))
                .orElseThrow(() -> new PhpError("Cannot read '" + modifier + "' as a change of a date."));
    }

    public static ZonedDateTime next(ZonedDateTime date, String day) {
        return modify(date, "next " + day);
    }

    public static ZonedDateTime previous(ZonedDateTime date, String day) {
        return modify(date, "last " + day);
    }

    /** Takes {@code '3 days'}, or an amount and a unit in either order. */
    public static ZonedDateTime add(ZonedDateTime date, String first, @Nullable String second) {
        return modify(date, "+" + span(first, second));
    }

    public static ZonedDateTime sub(ZonedDateTime date, String first, @Nullable String second) {
        return modify(date, span(first, second) + " ago");
    }

    public static boolean eq(ZonedDateTime date, ZonedDateTime other) {
        return date.isEqual(other);
    }

    public static boolean ne(ZonedDateTime date, ZonedDateTime other) {
        return !date.isEqual(other);
    }

    public static boolean gt(ZonedDateTime date, ZonedDateTime other) {
        return date.isAfter(other);
    }

    public static boolean gte(ZonedDateTime date, ZonedDateTime other) {
        return !date.isBefore(other);
    }

    public static boolean lt(ZonedDateTime date, ZonedDateTime other) {
        return date.isBefore(other);
    }

    public static boolean lte(ZonedDateTime date, ZonedDateTime other) {
        return !date.isAfter(other);
    }

    public static boolean between(
            ZonedDateTime date, ZonedDateTime first, ZonedDateTime second, @PhpDefault("true") boolean equal) {
        return (eq(date, first) || eq(date, second)) ? equal : date.isAfter(first) != date.isAfter(second);
    }

    public static boolean isPast(PhpFrame frame, ZonedDateTime date) {
        return date.isBefore(DateFunctions.now(frame, null));
    }

    public static boolean isFuture(PhpFrame frame, ZonedDateTime date) {
        return date.isAfter(DateFunctions.now(frame, null));
    }

    public static boolean isWeekend(ZonedDateTime date) {
        return date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
    }

    public static boolean isWeekday(ZonedDateTime date) {
        return !isWeekend(date);
    }

    public static boolean isLeapYear(ZonedDateTime date) {
        return date.toLocalDate().isLeapYear();
    }

    public static boolean isBirthday(PhpFrame frame, ZonedDateTime date, @Nullable Object other) {
        return MonthDay.from(date).equals(MonthDay.from(frame.library().date(other)));
    }

    public static DateInterval diff(PhpFrame frame, ZonedDateTime date, @Nullable Object other) {
        return new DateInterval(date, frame.library().date(other));
    }

    /** The options are Carbon's: a syntax, whether to be short and a number of parts, in that order or by name in an array. */
    public static String diffForHumans(
            PhpFrame frame,
            ZonedDateTime date,
            @Nullable Object other,
            @Nullable Object syntax,
            @PhpDefault("false") boolean brief,
            @PhpDefault("1") int parts) {
        PhpArray options = PhpArray.cast(PhpTypes.isArray(other) ? other : PhpTypes.isArray(syntax) ? syntax : null);
        Object reference = PhpTypes.isArray(other) ? options.get("other") : other;
        int chosen = (int) PhpTypes.integer(options.isEmpty() ? syntax : options.get("syntax"));
        int automatic = reference == null ? DateInterval.RELATIVE_TO_NOW : DateInterval.RELATIVE_TO_OTHER;
        return diff(frame, date, reference)
                .forHumans(
                        frame,
                        chosen == 0 ? automatic : chosen,
                        brief || PhpTypes.truthy(options.get("short")),
                        Math.max(parts, (int) PhpTypes.integer(options.get("parts"))));
    }

    public static String shortRelativeDiffForHumans(PhpFrame frame, ZonedDateTime date, @Nullable Object other) {
        return diffForHumans(frame, date, other, null, true, 1);
    }

    public static String shortAbsoluteDiffForHumans(PhpFrame frame, ZonedDateTime date, @Nullable Object other) {
        return diffForHumans(frame, date, other, DateInterval.ABSOLUTE, true, 1);
    }

    public static String longAbsoluteDiffForHumans(PhpFrame frame, ZonedDateTime date, @Nullable Object other) {
        return diffForHumans(frame, date, other, DateInterval.ABSOLUTE, false, 1);
    }

    private static String span(String first, @Nullable String second) {
        if (second == null) {
            return first;
        }
        return PhpValues.isNumeric(first) ? first + " " + second : second + " " + first;
    }
}
