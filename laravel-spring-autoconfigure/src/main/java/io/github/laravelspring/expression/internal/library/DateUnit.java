package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.support.Str;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalUnit;
import java.util.Arrays;
import java.util.Optional;

/** The units that the names of Carbon's methods are made of, as in {@code addWeeks} and {@code startOfQuarter}. */
enum DateUnit {
    MILLISECOND(ChronoUnit.MILLIS, 0),
    SECOND(ChronoUnit.SECONDS, 0),
    MINUTE(ChronoUnit.MINUTES, 0),
    HOUR(ChronoUnit.HOURS, 0),
    DAY(ChronoUnit.DAYS, 0),
    WEEK(ChronoUnit.WEEKS, 0),
    MONTH(ChronoUnit.MONTHS, 1),
    QUARTER(IsoFields.QUARTER_YEARS, 3),
    YEAR(ChronoUnit.YEARS, 12),
    DECADE(ChronoUnit.DECADES, 120);

    @SuppressWarnings("ImmutableEnumChecker") // The JDK's units are enums.
    private final TemporalUnit unit;

    private final int months;

    DateUnit(TemporalUnit unit, int months) {
        this.unit = unit;
        this.months = months;
    }

    /** The unit of this name, singular or plural and in any case. */
    static Optional<DateUnit> named(String name) {
        String singular = Str.chopEnd(Str.upper(name), "S");
        return Arrays.stream(values())
                .filter(candidate -> candidate.name().equals(singular))
                .findFirst();
    }

    /** With overflow, a day that the month lacks runs on into the next: a month after 31 January is in March. */
    ZonedDateTime add(ZonedDateTime date, long amount, boolean overflows) {
        ZonedDateTime moved = date.plus(amount, unit);
        return overflows && months > 0 ? moved.plusDays((long) date.getDayOfMonth() - moved.getDayOfMonth()) : moved;
    }

    /** Weeks start on Monday. */
    ZonedDateTime start(ZonedDateTime date) {
        if (months == 0) {
            return this == WEEK ? date.with(DayOfWeek.MONDAY).truncatedTo(ChronoUnit.DAYS) : date.truncatedTo(unit);
        }
        long elapsed = Math.floorMod(date.getLong(ChronoField.PROLEPTIC_MONTH), months);
        return date.withDayOfMonth(1).minusMonths(elapsed).truncatedTo(ChronoUnit.DAYS);
    }

    ZonedDateTime end(ZonedDateTime date) {
        return start(date).plus(1, unit).minus(1, ChronoUnit.MICROS);
    }

    boolean isSame(ZonedDateTime date, ZonedDateTime other) {
        return start(date).toLocalDateTime().equals(start(other).toLocalDateTime());
    }

    long whole(ZonedDateTime from, ZonedDateTime to) {
        return unit.between(from, to);
    }

    /** With a fraction, and negative when {@code to} is the earlier. */
    double between(ZonedDateTime from, ZonedDateTime to) {
        if (to.isBefore(from)) {
            return -between(to, from);
        }
        long whole = whole(from, to);
        ZonedDateTime reached = from.plus(whole, unit);
        return whole
                + (double) ChronoUnit.MICROS.between(reached, to)
                        / ChronoUnit.MICROS.between(reached, from.plus(whole + 1, unit));
    }
}
