package io.github.laravelspring.database;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.github.laravelspring.database.internal.AliasedName;
import io.github.laravelspring.database.internal.JsonPath;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.QueryState.Selected;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.Statements;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.Internal;
import io.github.laravelspring.support.internal.PhpValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/**
 * Runs a query for its rows, columns or aggregates. None of these methods changes the builder.
 *
 * @param <Q> the builder itself
 * @param <T> what a row becomes
 */
public abstract class FetchingQuery<Q extends FetchingQuery<Q, T>, T> extends SelectClauses<Q> {

    FetchingQuery(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    /** The columns are used unless the query selects some already. */
    public FluentList<T> get(String... columns) {
        return collect(fetch(prepared(columns)));
    }

    /** The rows as records; see {@link Row#as}. */
    public <R extends Record> FluentList<R> get(Class<R> type) {
        return FluentList.make(
                rows(prepared()).stream().map(row -> row.as(type)).toList());
    }

    public @Nullable T first(String... columns) {
        return CollectionUtils.firstElement(fetch(limited(prepared(columns), 1)));
    }

    public <R extends Record> @Nullable R first(Class<R> type) {
        return CollectionUtils.firstElement(copy().limit(1).get(type));
    }

    public T firstOr(Supplier<? extends T> fallback) {
        T first = first();
        return first != null ? first : fallback.get();
    }

    /** Throws {@link RecordNotFoundException} when there is no row. */
    public T firstOrFail(String... columns) {
        return orFail(first(columns), List.of());
    }

    public @Nullable T firstWhere(String column, @Nullable Object value) {
        return copy().where(column, value).first();
    }

    public @Nullable T firstWhere(String column, String operator, @Nullable Object value) {
        return copy().where(column, operator, value).first();
    }

    public @Nullable T find(Object id, String... columns) {
        return withKey(id).first(columns);
    }

    public T findOr(Object id, Supplier<? extends T> fallback) {
        return withKey(id).firstOr(fallback);
    }

    /** Throws {@link RecordNotFoundException} when there is no such row. */
    public T findOrFail(Object id, String... columns) {
        return orFail(find(id, columns), List.of(id));
    }

    /**
     * The only row.
     *
     * @throws RecordNotFoundException when there is no row
     * @throws MultipleRecordsFoundException when there are several
     */
    public T sole(String... columns) {
        return only(fetch(limited(prepared(columns), 2)));
    }

    /** One column of the first row. */
    public @Nullable Object value(String column) {
        Row row = CollectionUtils.firstElement(rows(limited(prepared(column), 1)));
        return row == null ? null : cellOrFirst(row, column);
    }

    public <V> @Nullable V value(String column, Class<V> type) {
        return convert(value(column), type);
    }

    public @Nullable Object soleValue(String column) {
        return cellOrFirst(only(rows(limited(prepared(column), 2))), column);
    }

    public @Nullable Object rawValue(String sql, @Nullable Object... bindings) {
        return copy().select(DB.raw(sql, bindings)).value("*");
    }

    public FluentList<@Nullable Object> pluck(String column) {
        return pluck(column, Object.class);
    }

    public <V> FluentList<V> pluck(String column, Class<V> type) {
        List<V> values = new ArrayList<>();
        rows(prepared(column)).forEach(row -> values.add(convert(cell(row, column), type)));
        return FluentList.make(values);
    }

    /** One column's values, by those of another. A null key becomes the empty string, which JSON can hold. */
    public FluentMap<Object, @Nullable Object> pluck(String column, String key) {
        Map<Object, @Nullable Object> values = new LinkedHashMap<>();
        for (Row row : rows(prepared(column, key))) {
            values.put(requireNonNullElse(cell(row, key), ""), cell(row, column));
        }
        return FluentMap.make(values);
    }

    public <K, V> FluentMap<K, V> pluck(String column, Class<V> type, String key, Class<K> keyType) {
        Map<K, V> values = new LinkedHashMap<>();
        for (Row row : rows(prepared(column, key))) {
            values.put(convert(cell(row, key), keyType), convert(cell(row, column), type));
        }
        return FluentMap.make(values);
    }

    public String implode(String column, String glue) {
        return pluck(column).stream().map(PhpValues::toText).collect(joining(glue));
    }

    public boolean exists() {
        Object found = executor().scalar(Statements.exists(grammar(), prepared()));
        return Boolean.TRUE.equals(convert(found, Boolean.class));
    }

    public boolean doesntExist() {
        return !exists();
    }

    public long count() {
        return count("*");
    }

    public long count(String column) {
        return requireNonNullElse(convert(aggregate("count", column), Long.class), 0L);
    }

    public long count(SqlExpression expression) {
        return requireNonNullElse(convert(aggregate("count", expression), Long.class), 0L);
    }

    /** Zero when there is nothing to add. */
    public BigDecimal sum(String column) {
        return requireNonNullElse(convert(aggregate("sum", column), BigDecimal.class), BigDecimal.ZERO);
    }

    public BigDecimal sum(SqlExpression expression) {
        return requireNonNullElse(convert(aggregate("sum", expression), BigDecimal.class), BigDecimal.ZERO);
    }

    public @Nullable BigDecimal avg(String column) {
        return convert(aggregate("avg", column), BigDecimal.class);
    }

    public @Nullable BigDecimal avg(SqlExpression expression) {
        return convert(aggregate("avg", expression), BigDecimal.class);
    }

    public @Nullable Object min(String column) {
        return aggregate("min", column);
    }

    public @Nullable Object min(SqlExpression expression) {
        return aggregate("min", expression);
    }

    public <V> @Nullable V min(String column, Class<V> type) {
        return convert(min(column), type);
    }

    public @Nullable Object max(String column) {
        return aggregate("max", column);
    }

    public @Nullable Object max(SqlExpression expression) {
        return aggregate("max", expression);
    }

    public <V> @Nullable V max(String column, Class<V> type) {
        return convert(max(column), type);
    }

    /** Runs clauses that {@link #prepared} gave, and may change them. */
    @Internal
    protected abstract List<T> fetch(QueryState clauses);

    @Internal
    protected FluentList<T> collect(List<T> results) {
        return FluentList.make(results);
    }

    /** Adds to the select list what making results needs. */
    @Internal
    protected void completeColumns(QueryState clauses) {}

    @Internal
    protected String keyName() {
        return "id";
    }

    /** A copy that is narrowed to one key. */
    @Internal
    protected Q withKey(Object id) {
        Q narrowed = copy();
        QueryState clauses = narrowed.state();
        clauses.constraints = clauses.constraints.and(terms().comparison(qualifiedKey(), "=", id));
        return narrowed;
    }

    /** The value that {@code pluck} and {@code value} give for what a column holds. */
    @Internal
    protected @Nullable Object castColumn(String column, @Nullable Object stored) {
        return stored;
    }

    @Internal
    protected RecordNotFoundException notFound(List<?> ids) {
        return new RecordNotFoundException("No row of '" + state().table + "' matches the query.");
    }

    @Internal
    protected final String qualifiedKey() {
        return state().table.isEmpty() || !state().unions.isEmpty() ? keyName() : state().alias() + "." + keyName();
    }

    final QueryState prepared(String... defaultColumns) {
        QueryState clauses = prepared();
        if (clauses.columns.isEmpty() && !List.of(defaultColumns).equals(List.of("*"))) {
            Arrays.stream(defaultColumns)
                    .distinct()
                    .forEach(column -> clauses.columns.add(new Selected(terms().column(column), column)));
        }
        return clauses;
    }

    final List<Row> rows(QueryState clauses) {
        return executor()
                .query(
                        Statements.select(grammar(), clauses),
                        Row.mapper(grammar().values()));
    }

    final <V> @Nullable V convert(@Nullable Object value, Class<V> type) {
        return grammar().values().convert(value, type);
    }

    static QueryState limited(QueryState clauses, long limit) {
        clauses.limit = limit;
        return clauses;
    }

    private @Nullable Object cell(Row row, String column) {
        String label = AliasedName.parse(column).label();
        if (JsonPath.isPath(label)) {
            // Each database makes up its own name for such a column.
            return row.values().iterator().next();
        }
        return castColumn(column, row.get(label, Object.class));
    }

    private @Nullable Object cellOrFirst(Row row, String column) {
        return row.containsKey(AliasedName.parse(column).label())
                ? cell(row, column)
                : row.values().iterator().next();
    }

    private @Nullable Object aggregate(String function, Object column) {
        Sql sql = Statements.aggregate(grammar(), prepared(), function, terms().column(column));
        return StoredValues.timeAsText(executor().scalar(sql));
    }

    private <R> R only(List<R> results) {
        if (results.size() > 1) {
            throw new MultipleRecordsFoundException(state().table);
        }
        return orFail(CollectionUtils.firstElement(results), List.of());
    }

    private <R> R orFail(@Nullable R found, List<?> ids) {
        if (found == null) {
            throw notFound(ids);
        }
        return found;
    }
}
