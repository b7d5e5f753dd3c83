package io.github.laravelspring.database;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.database.internal.AliasedName;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.WriteStatements;
import io.github.laravelspring.database.internal.WriteStatements.Rows;
import io.github.laravelspring.support.Internal;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * A whole query builder: this adds the statements that write. Maps, lists and records are written as JSON, and a count
 * of updated rows includes those that had the new values already.
 *
 * @param <Q> the builder itself
 * @param <T> what a row becomes
 */
public abstract class AbstractQuery<Q extends AbstractQuery<Q, T>, T> extends PagingQuery<Q, T> {

    @Internal
    protected AbstractQuery(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    public void insert(Map<String, ?> row) {
        insert(rowsOf(row));
    }

    /** Inserts any number of rows, all or none. They must have the same columns. */
    public void insert(List<? extends Map<String, ?>> rows) {
        writeAll(rows, statements()::insert);
    }

    public long insertGetId(Map<String, ?> row) {
        return insertGetId(row, keyName());
    }

    public long insertGetId(Map<String, ?> row, String key) {
        return requireNonNull(convert(insertGetKey(row, key), Long.class));
    }

    public int insertOrIgnore(Map<String, ?> row) {
        return insertOrIgnore(rowsOf(row));
    }

    /** Passes over rows that would repeat a unique key, and returns how many were inserted. */
    public int insertOrIgnore(List<? extends Map<String, ?>> rows) {
        if (grammar().driver() != DatabaseDriver.H2) {
            return writeAll(rows, statements()::insertOrIgnore);
        }
        return getConnection()
                .transaction(() ->
                        rows.stream().mapToInt(this::insertUnlessDuplicate).sum());
    }

    public int insertUsing(List<String> columns, SelectClauses<?> query) {
        return executor().update(statements().insertUsing(columns, query.compile()));
    }

    /** A column may be a JSON path, and a value raw SQL or a subquery. */
    public int update(Map<String, ?> values) {
        return values.isEmpty()
                ? 0
                : executor().update(new WriteStatements(grammar(), prepared()).update(assignments(values)));
    }

    /** Updates one row that matches, or inserts one. Unlike {@link #upsert}, it takes two statements. */
    public void updateOrInsert(Map<String, ?> attributes, Map<String, ?> values) {
        Q matching = copy().where(attributes);
        if (matching.exists()) {
            matching.limit(1).update(values);
            return;
        }
        Map<String, @Nullable Object> row = new LinkedHashMap<>(attributes);
        row.putAll(values);
        insert(row);
    }

    /** Inserts the rows, and overwrites every given column of those that exist. */
    public int upsert(List<? extends Map<String, ?>> rows, List<String> uniqueBy) {
        return rows.isEmpty()
                ? 0
                : upsert(rows, uniqueBy, List.copyOf(rows.get(0).keySet()));
    }

    /**
     * Inserts the rows, and overwrites the {@code update} columns of those that exist. MySQL and MariaDB go by every
     * unique key, whatever {@code uniqueBy} says, and count an updated row twice.
     */
    public int upsert(List<? extends Map<String, ?>> rows, List<String> uniqueBy, List<String> update) {
        return upsert(rows, uniqueBy, update, Map.of());
    }

    /** Inserts the rows, and gives those that exist the values in {@code update}. */
    public int upsert(List<? extends Map<String, ?>> rows, List<String> uniqueBy, Map<String, ?> update) {
        return upsert(rows, uniqueBy, List.of(), update);
    }

    public int increment(String column) {
        return increment(column, 1);
    }

    public int increment(String column, Number amount) {
        return increment(column, amount, Map.of());
    }

    /** Also updates the {@code extra} columns, in the same statement. */
    public int increment(String column, Number amount, Map<String, ?> extra) {
        return incrementEach(Map.of(column, amount), extra);
    }

    public int incrementEach(Map<String, ? extends Number> amounts) {
        return incrementEach(amounts, Map.of());
    }

    public int incrementEach(Map<String, ? extends Number> amounts, Map<String, ?> extra) {
        return adjust(amounts, " + ", extra);
    }

    public int decrement(String column) {
        return decrement(column, 1);
    }

    public int decrement(String column, Number amount) {
        return decrement(column, amount, Map.of());
    }

    public int decrement(String column, Number amount, Map<String, ?> extra) {
        return decrementEach(Map.of(column, amount), extra);
    }

    public int decrementEach(Map<String, ? extends Number> amounts) {
        return decrementEach(amounts, Map.of());
    }

    public int decrementEach(Map<String, ? extends Number> amounts, Map<String, ?> extra) {
        return adjust(amounts, " - ", extra);
    }

    public int delete() {
        return executor().update(new WriteStatements(grammar(), prepared()).delete());
    }

    public int delete(Object id) {
        return withKey(id).delete();
    }

    /** Empties the table and restarts its ids. It never cascades to other tables. */
    public void truncate() {
        executor().truncate(AliasedName.parse(state().table).name());
    }

    @Internal
    protected final Object insertGetKey(Map<String, ?> row, String key) {
        return executor()
                .insertGetKey(
                        statements().insert(RowBatches.of(terms(), List.of(row)).get(0)), key);
    }

    @Internal
    protected int upsert(
            List<? extends Map<String, ?>> rows, List<String> uniqueBy, List<String> copied, Map<String, ?> assigned) {
        if (copied.isEmpty() && assigned.isEmpty()) {
            return writeAll(rows, statements()::insert);
        }
        Assert.notEmpty(uniqueBy, "An upsert needs the columns that make a row unique.");
        return writeAll(rows, batch -> statements().upsert(batch, uniqueBy, copied, assignments(assigned)));
    }

    private int adjust(Map<String, ? extends Number> amounts, String operator, Map<String, ?> extra) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        amounts.forEach((column, amount) -> {
            BigDecimal exact = requireNonNull(convert(amount, BigDecimal.class));
            values.put(column, DB.raw(grammar().comparable(column, amount).text() + operator + exact.toPlainString()));
        });
        values.putAll(extra);
        return update(values);
    }

    private int writeAll(List<? extends Map<String, ?>> rows, Function<Rows, Sql> statement) {
        List<Rows> batches = RowBatches.of(terms(), rows);
        Supplier<Integer> write = () ->
                batches.stream().map(statement).mapToInt(executor()::update).sum();
        return batches.size() > 1 ? getConnection().transaction(write) : write.get();
    }

    private int insertUnlessDuplicate(Map<String, ?> row) {
        try {
            return writeAll(List.of(row), statements()::insert);
        } catch (UniqueConstraintViolationException duplicate) {
            return 0;
        }
    }

    private Map<String, Sql> assignments(Map<String, ?> values) {
        Map<String, Sql> assignments = new LinkedHashMap<>();
        values.forEach((column, value) -> assignments.put(column, terms().stored(column, value)));
        return assignments;
    }

    private WriteStatements statements() {
        return new WriteStatements(grammar(), state());
    }

    private static List<Map<String, ?>> rowsOf(Map<String, ?> row) {
        return row.isEmpty() ? List.of() : List.of(row);
    }
}
