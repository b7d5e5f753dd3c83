package io.github.laravelspring.support;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a text said about a date. Fields that it left out are null, and those that are too large roll over. */
final class DateFields {

    @Nullable
    Integer year;

    @Nullable
    Integer month;

    @Nullable
    Integer day;

    @Nullable
    Duration time;

    @Nullable
    ZoneId zone;

    long monthsLater;
    long daysLater;
    Duration later = Duration.ZERO;

    /** Moves the date before the relative amounts apply, as the name of a weekday does. */
    UnaryOperator<LocalDate> firstStep = UnaryOperator.identity();

    /** Chooses a day within the month that is reached, as {@code last day of} does. */
    @Nullable
    UnaryOperator<LocalDate> dayInMonth;

    void setTimestamp(long epochSecond, int nanos) {
        LocalDateTime moment = LocalDateTime.ofEpochSecond(epochSecond, nanos, ZoneOffset.UTC);
        year = moment.getYear();
        month = moment.getMonthValue();
        day = moment.getDayOfMonth();
        time = Duration.ofNanos(moment.toLocalTime().toNanoOfDay());
        zone = ZoneOffset.UTC;
    }

    void startOfDayUnlessTimed() {
        if (time == null) {
            time = Duration.ZERO;
        }
    }

    boolean isCalendarDate() {
        return year != null
                && month != null
                && day != null
                && year > 0
                && month > 0
                && YearMonth.of(year, month).isValidDay(day);
    }

    Optional<ZonedDateTime> resolve(Clock clock) {
        try {
            return Optional.of(resolveFrom(ZonedDateTime.now(clock)));
        } catch (DateTimeException | ArithmeticException outOfRange) {
            return Optional.empty();
        }
    }

    private ZonedDateTime resolveFrom(ZonedDateTime now) {
        LocalDate start = LocalDate.of(year == null ? now.getYear() : year, 1, 1)
                .plusMonths((month == null ? now.getMonthValue() : month) - 1L);
        LocalDate date;
        if (dayInMonth == null) {
            LocalDate named = firstStep.apply(start.plusDays((day == null ? now.getDayOfMonth() : day) - 1L));
            date = named.withDayOfMonth(1).plusMonths(monthsLater).plusDays(named.getDayOfMonth() - 1 + daysLater);
        } else {
            date = dayInMonth.apply(start.plusMonths(monthsLater));
        }
        LocalDateTime local = time == null
                ? date.atTime(now.toLocalTime())
                : date.atStartOfDay().plus(time);
        return ZonedDateTime.ofLocal(local, zone == null ? now.getZone() : zone, time == null ? now.getOffset() : null)
                .plus(later);
    }
}
