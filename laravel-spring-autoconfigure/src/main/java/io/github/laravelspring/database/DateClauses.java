package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.DatePart;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.foundation.App;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/**
 * Conditions on parts of dates, and on times relative to the app's clock.
 *
 * @param <Q> the builder itself
 */
public abstract class DateClauses<Q extends DateClauses<Q>> extends WhereClauses<Q> {

    DateClauses(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    /** The value is text or a {@code java.time} value, of which the date is used. */
    public Q whereDate(String column, Object value) {
        return and(datePart(DatePart.DATE, column, "=", value));
    }

    public Q orWhereDate(String column, Object value) {
        return or(datePart(DatePart.DATE, column, "=", value));
    }

    public Q whereDate(String column, String operator, Object value) {
        return and(datePart(DatePart.DATE, column, operator, value));
    }

    public Q orWhereDate(String column, String operator, Object value) {
        return or(datePart(DatePart.DATE, column, operator, value));
    }

    public Q whereTime(String column, Object value) {
        return and(datePart(DatePart.TIME, column, "=", value));
    }

    public Q orWhereTime(String column, Object value) {
        return or(datePart(DatePart.TIME, column, "=", value));
    }

    public Q whereTime(String column, String operator, Object value) {
        return and(datePart(DatePart.TIME, column, operator, value));
    }

    public Q orWhereTime(String column, String operator, Object value) {
        return or(datePart(DatePart.TIME, column, operator, value));
    }

    public Q whereYear(String column, Object value) {
        return and(datePart(DatePart.YEAR, column, "=", value));
    }

    public Q orWhereYear(String column, Object value) {
        return or(datePart(DatePart.YEAR, column, "=", value));
    }

    public Q whereYear(String column, String operator, Object value) {
        return and(datePart(DatePart.YEAR, column, operator, value));
    }

    public Q orWhereYear(String column, String operator, Object value) {
        return or(datePart(DatePart.YEAR, column, operator, value));
    }

    public Q whereMonth(String column, Object value) {
        return and(datePart(DatePart.MONTH, column, "=", value));
    }

    public Q orWhereMonth(String column, Object value) {
        return or(datePart(DatePart.MONTH, column, "=", value));
    }

    public Q whereMonth(String column, String operator, Object value) {
        return and(datePart(DatePart.MONTH, column, operator, value));
    }

    public Q orWhereMonth(String column, String operator, Object value) {
        return or(datePart(DatePart.MONTH, column, operator, value));
    }

    public Q whereDay(String column, Object value) {
        return and(datePart(DatePart.DAY, column, "=", value));
    }

    public Q orWhereDay(String column, Object value) {
        return or(datePart(DatePart.DAY, column, "=", value));
    }

    public Q whereDay(String column, String operator, Object value) {
        return and(datePart(DatePart.DAY, column, operator, value));
    }

    public Q orWhereDay(String column, String operator, Object value) {
        return or(datePart(DatePart.DAY, column, operator, value));
    }

    public Q wherePast(String column) {
        return and(terms().comparison(column, "<", now()));
    }

    public Q orWherePast(String column) {
        return or(terms().comparison(column, "<", now()));
    }

    public Q whereNowOrPast(String column) {
        return and(terms().comparison(column, "<=", now()));
    }

    public Q orWhereNowOrPast(String column) {
        return or(terms().comparison(column, "<=", now()));
    }

    public Q whereFuture(String column) {
        return and(terms().comparison(column, ">", now()));
    }

    public Q orWhereFuture(String column) {
        return or(terms().comparison(column, ">", now()));
    }

    public Q whereNowOrFuture(String column) {
        return and(terms().comparison(column, ">=", now()));
    }

    public Q orWhereNowOrFuture(String column) {
        return or(terms().comparison(column, ">=", now()));
    }

    public Q whereToday(String column) {
        return and(datePart(DatePart.DATE, column, "=", now()));
    }

    public Q orWhereToday(String column) {
        return or(datePart(DatePart.DATE, column, "=", now()));
    }

    public Q whereBeforeToday(String column) {
        return and(datePart(DatePart.DATE, column, "<", now()));
    }

    public Q orWhereBeforeToday(String column) {
        return or(datePart(DatePart.DATE, column, "<", now()));
    }

    public Q whereTodayOrBefore(String column) {
        return and(datePart(DatePart.DATE, column, "<=", now()));
    }

    public Q orWhereTodayOrBefore(String column) {
        return or(datePart(DatePart.DATE, column, "<=", now()));
    }

    public Q whereAfterToday(String column) {
        return and(datePart(DatePart.DATE, column, ">", now()));
    }

    public Q orWhereAfterToday(String column) {
        return or(datePart(DatePart.DATE, column, ">", now()));
    }

    public Q whereTodayOrAfter(String column) {
        return and(datePart(DatePart.DATE, column, ">=", now()));
    }

    public Q orWhereTodayOrAfter(String column) {
        return or(datePart(DatePart.DATE, column, ">=", now()));
    }

    private static Instant now() {
        return App.current().clock().instant();
    }

    private Sql datePart(DatePart part, String column, String operator, Object value) {
        Sql right = terms().value(value instanceof SqlExpression ? value : partOf(part, value));
        return grammar().compare(grammar().datePart(part, column), grammar().operator(operator), right);
    }

    private @Nullable Object partOf(DatePart part, Object value) {
        StoredValues values = grammar().values();
        ZonedDateTime moment = values.inAppZone(value);
        if (!((moment != null ? moment : value) instanceof TemporalAccessor time)) {
            return switch (part) {
                case DATE -> values.convert(value, LocalDate.class);
                case TIME -> values.convert(value, LocalTime.class);
                case YEAR, MONTH, DAY -> values.convert(value, Integer.class);
            };
        }
        return switch (part) {
            case DATE -> LocalDate.from(time);
            case TIME -> LocalTime.from(time);
            case YEAR -> time.get(ChronoField.YEAR);
            case MONTH -> time.get(ChronoField.MONTH_OF_YEAR);
            case DAY -> time.get(ChronoField.DAY_OF_MONTH);
        };
    }
}
