package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.DatePart;
import io.github.laravelspring.database.internal.JsonPath;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.StoredValues;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Conditions on patterns, on several columns at once, on parts of dates and on JSON.
 *
 * @param <Q> the builder itself
 */
public abstract class AdvancedWhereClauses<Q extends AdvancedWhereClauses<Q>> extends WhereClauses<Q> {

    AdvancedWhereClauses(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    /** Ignores case on every database. */
    public Q whereLike(String column, String pattern) {
        return and(grammar().like(column, pattern, false));
    }

    public Q orWhereLike(String column, String pattern) {
        return or(grammar().like(column, pattern, false));
    }

    public Q whereLike(String column, String pattern, boolean caseSensitive) {
        return and(grammar().like(column, pattern, caseSensitive));
    }

    public Q orWhereLike(String column, String pattern, boolean caseSensitive) {
        return or(grammar().like(column, pattern, caseSensitive));
    }

    public Q whereNotLike(String column, String pattern) {
        return and(Terms.not(grammar().like(column, pattern, false)));
    }

    public Q orWhereNotLike(String column, String pattern) {
        return or(Terms.not(grammar().like(column, pattern, false)));
    }

    public Q whereNotLike(String column, String pattern, boolean caseSensitive) {
        return and(Terms.not(grammar().like(column, pattern, caseSensitive)));
    }

    public Q orWhereNotLike(String column, String pattern, boolean caseSensitive) {
        return or(Terms.not(grammar().like(column, pattern, caseSensitive)));
    }

    public Q whereAny(List<String> columns, String operator, @Nullable Object value) {
        return and(any(columns, operator, value));
    }

    public Q orWhereAny(List<String> columns, String operator, @Nullable Object value) {
        return or(any(columns, operator, value));
    }

    public Q whereAll(List<String> columns, String operator, @Nullable Object value) {
        return and(nested(group -> columns.forEach(column -> group.where(column, operator, value))));
    }

    public Q orWhereAll(List<String> columns, String operator, @Nullable Object value) {
        return or(nested(group -> columns.forEach(column -> group.where(column, operator, value))));
    }

    public Q whereNone(List<String> columns, String operator, @Nullable Object value) {
        return and(any(columns, operator, value).after("not "));
    }

    public Q orWhereNone(List<String> columns, String operator, @Nullable Object value) {
        return or(any(columns, operator, value).after("not "));
    }

    public Q whereBetweenColumns(String column, String from, String to) {
        return and(betweenColumns(column, from, to, false));
    }

    public Q orWhereBetweenColumns(String column, String from, String to) {
        return or(betweenColumns(column, from, to, false));
    }

    public Q whereNotBetweenColumns(String column, String from, String to) {
        return and(betweenColumns(column, from, to, true));
    }

    public Q orWhereNotBetweenColumns(String column, String from, String to) {
        return or(betweenColumns(column, from, to, true));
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

    /** The array at a path such as {@code meta->tags} holds the value, or all of a list of values. */
    public Q whereJsonContains(String path, @Nullable Object value) {
        return and(grammar().jsonContains(JsonPath.parse(path), value));
    }

    public Q orWhereJsonContains(String path, @Nullable Object value) {
        return or(grammar().jsonContains(JsonPath.parse(path), value));
    }

    public Q whereJsonDoesntContain(String path, @Nullable Object value) {
        return and(Terms.not(grammar().jsonContains(JsonPath.parse(path), value)));
    }

    public Q orWhereJsonDoesntContain(String path, @Nullable Object value) {
        return or(Terms.not(grammar().jsonContains(JsonPath.parse(path), value)));
    }

    public Q whereJsonContainsKey(String path) {
        return and(grammar().jsonContainsKey(JsonPath.parse(path)));
    }

    public Q orWhereJsonContainsKey(String path) {
        return or(grammar().jsonContainsKey(JsonPath.parse(path)));
    }

    public Q whereJsonDoesntContainKey(String path) {
        return and(Terms.not(grammar().jsonContainsKey(JsonPath.parse(path))));
    }

    public Q orWhereJsonDoesntContainKey(String path) {
        return or(Terms.not(grammar().jsonContainsKey(JsonPath.parse(path))));
    }

    public Q whereJsonLength(String path, int length) {
        return and(jsonLength(path, "=", length));
    }

    public Q orWhereJsonLength(String path, int length) {
        return or(jsonLength(path, "=", length));
    }

    public Q whereJsonLength(String path, String operator, int length) {
        return and(jsonLength(path, operator, length));
    }

    public Q orWhereJsonLength(String path, String operator, int length) {
        return or(jsonLength(path, operator, length));
    }

    private Sql any(List<String> columns, String operator, @Nullable Object value) {
        return nested(group -> columns.forEach(column -> group.orWhere(column, operator, value)));
    }

    private Sql betweenColumns(String column, String from, String to, boolean negated) {
        return terms().between(
                        column, DB.raw(grammar().wrap(from)), DB.raw(grammar().wrap(to)), negated);
    }

    private Sql jsonLength(String path, String operator, int length) {
        Sql subject = grammar().jsonLength(JsonPath.parse(path));
        return grammar().compare(subject, grammar().operator(operator), Sql.parameter(length));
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
