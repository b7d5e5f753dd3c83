package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.JsonPath;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Conditions on patterns, on several columns at once, on words and on JSON.
 *
 * @param <Q> the builder itself
 */
public abstract class AdvancedWhereClauses<Q extends AdvancedWhereClauses<Q>> extends DateClauses<Q> {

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

    /** The value lies between those of two columns. */
    public Q whereValueBetween(Object value, String from, String to) {
        return and(betweenColumns(DB.raw("?", value), from, to, false));
    }

    public Q orWhereValueBetween(Object value, String from, String to) {
        return or(betweenColumns(DB.raw("?", value), from, to, false));
    }

    public Q whereValueNotBetween(Object value, String from, String to) {
        return and(betweenColumns(DB.raw("?", value), from, to, true));
    }

    public Q orWhereValueNotBetween(Object value, String from, String to) {
        return or(betweenColumns(DB.raw("?", value), from, to, true));
    }

    /** Compares as a dictionary orders: by the first column, then on a tie by the next. */
    public Q whereRowValues(List<String> columns, String operator, List<?> values) {
        return and(rowValues(columns, operator, values));
    }

    public Q orWhereRowValues(List<String> columns, String operator, List<?> values) {
        return or(rowValues(columns, operator, values));
    }

    /**
     * Searches by words: for all of them, stemmed as English, on PostgreSQL; for any of them on MySQL and MariaDB, which
     * need a {@code fullText} index of just these columns. SQLite and H2 refuse.
     */
    public Q whereFullText(List<String> columns, String words) {
        return and(grammar().fullText(columns, words));
    }

    public Q orWhereFullText(List<String> columns, String words) {
        return or(grammar().fullText(columns, words));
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

    /** The array at the path holds any of the values. */
    public Q whereJsonOverlaps(String path, List<?> values) {
        return and(jsonOverlaps(path, values));
    }

    public Q orWhereJsonOverlaps(String path, List<?> values) {
        return or(jsonOverlaps(path, values));
    }

    public Q whereJsonDoesntOverlap(String path, List<?> values) {
        return and(Terms.not(jsonOverlaps(path, values)));
    }

    public Q orWhereJsonDoesntOverlap(String path, List<?> values) {
        return or(Terms.not(jsonOverlaps(path, values)));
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

    private Sql betweenColumns(Object column, String from, String to, boolean negated) {
        return terms().between(
                        column, DB.raw(grammar().wrap(from)), DB.raw(grammar().wrap(to)), negated);
    }

    private Sql rowValues(List<String> columns, String operator, List<?> values) {
        Assert.isTrue(
                !columns.isEmpty() && columns.size() == values.size(),
                () -> "The columns " + columns + " need a value each, but " + values.size() + " were given.");
        Sql left = Sql.of(grammar().wrapAll(columns)).parenthesized();
        Sql right = Sql.join(", ", values.stream().map(terms()::value).toList()).parenthesized();
        return grammar().compare(left, grammar().operator(operator), right);
    }

    private Sql jsonOverlaps(String path, List<?> values) {
        return nested(group -> {
            group.whereRaw("0 = 1");
            values.forEach(value -> group.orWhereJsonContains(path, value));
        });
    }

    private Sql jsonLength(String path, String operator, int length) {
        Sql subject = grammar().jsonLength(JsonPath.parse(path));
        return grammar().compare(subject, grammar().operator(operator), Sql.parameter(length));
    }
}
