package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.QueryState.Ordering;
import io.github.laravelspring.database.internal.QueryState.RowLock;
import io.github.laravelspring.database.internal.QueryState.Selected;
import io.github.laravelspring.database.internal.QueryState.Union;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.Statements;
import io.github.laravelspring.support.Internal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/**
 * The columns, order, limits, unions and locks of a query. With these it is whole, and can be another's subquery.
 *
 * @param <Q> the builder itself
 */
public abstract non-sealed class SelectClauses<Q extends SelectClauses<Q>> extends GroupClauses<Q>
        implements SqlExpression {

    SelectClauses(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    /** Each column is a name, {@code name as alias}, raw SQL, a list of those, or a map of aliases to subqueries. */
    public Q select(Object... columns) {
        state().columns.clear();
        addColumns(Arrays.asList(columns));
        return self();
    }

    /** Like {@link #select}, but keeps what is selected already. Subqueries alone go beside all of the table's columns. */
    public Q addSelect(Object... columns) {
        if (state().columns.isEmpty() && columns.length == 1 && columns[0] instanceof Map) {
            addColumns(List.of(state().alias() + ".*"));
        }
        addColumns(Arrays.asList(columns));
        return self();
    }

    public Q selectRaw(String sql, @Nullable Object... bindings) {
        return addSelect(DB.raw(sql, bindings));
    }

    public Q selectSub(SqlExpression query, String alias) {
        addColumn(new Selected(aliased(query, alias), null));
        return self();
    }

    /** With columns, PostgreSQL keeps one row for each of their values, and every database counts by them. */
    public Q distinct(String... columns) {
        state().distinct = true;
        state().distinctColumns = List.of(columns);
        return self();
    }

    public Q orderBy(String column) {
        return orderBy(column, "asc");
    }

    /** Any direction but {@code asc} and {@code desc}, in either case, is refused. */
    public Q orderBy(String column, String direction) {
        return addOrder(terms().column(column), column, direction);
    }

    public Q orderBy(SqlExpression expression) {
        return orderBy(expression, "asc");
    }

    public Q orderBy(SqlExpression expression, String direction) {
        return addOrder(terms().expression(expression), null, direction);
    }

    public Q orderByDesc(String column) {
        return orderBy(column, "desc");
    }

    public Q orderByDesc(SqlExpression expression) {
        return orderBy(expression, "desc");
    }

    /**
     * Sorts as a request asks. A column that is not allowed adds no order, so that no one can sort by a secret, and any
     * direction but {@code desc} is ascending.
     */
    public Q orderByAllowed(@Nullable String column, @Nullable String direction, Collection<String> allowed) {
        if (column == null || !allowed.contains(column)) {
            return self();
        }
        return orderBy(column, "desc".equalsIgnoreCase(direction) ? "desc" : "asc");
    }

    public Q orderByRaw(String sql, @Nullable Object... bindings) {
        state().orders.add(new Ordering(Sql.of(sql, bindings), null, false));
        return self();
    }

    public Q latest() {
        return latest(createdAtColumn());
    }

    public Q latest(String column) {
        return orderByDesc(column);
    }

    public Q oldest() {
        return oldest(createdAtColumn());
    }

    public Q oldest(String column) {
        return orderBy(column);
    }

    public Q inRandomOrder() {
        return orderByRaw(grammar().random());
    }

    /** Removes every order. */
    public Q reorder() {
        state().orders.clear();
        return self();
    }

    public Q reorder(String column) {
        return reorder().orderBy(column);
    }

    public Q reorder(String column, String direction) {
        return reorder().orderBy(column, direction);
    }

    /** A negative limit is ignored. */
    public Q limit(long count) {
        if (count >= 0) {
            state().limit = count;
        }
        return self();
    }

    public Q take(long count) {
        return limit(count);
    }

    public Q offset(long count) {
        state().offset = Math.max(0, count);
        return self();
    }

    public Q skip(long count) {
        return offset(count);
    }

    public Q forPage(int page, int perPage) {
        return offset((page - 1L) * perPage).limit(perPage);
    }

    /** Orders and limits that are added after this apply to the whole union. */
    public Q union(SelectClauses<?> query) {
        return addUnion(query, false);
    }

    public Q unionAll(SelectClauses<?> query) {
        return addUnion(query, true);
    }

    /** Locks the rows until the transaction ends. SQLite needs no such lock: a transaction holds its only one. */
    public Q lockForUpdate() {
        state().lock = RowLock.UPDATE;
        return self();
    }

    /** Like {@link #lockForUpdate}, but passes over the rows that others have locked instead of waiting. */
    public Q skipLocked() {
        state().lock = RowLock.UPDATE_SKIP_LOCKED;
        return self();
    }

    public Q sharedLock() {
        state().lock = RowLock.SHARED;
        return self();
    }

    /** An independent builder with the same clauses; Laravel's {@code clone}. */
    @CheckReturnValue
    public Q copy() {
        return withState(state().copy());
    }

    public String toSql() {
        return compile().text();
    }

    public List<@Nullable Object> getBindings() {
        return Collections.unmodifiableList(compile().bindings());
    }

    /** A copy of the clauses, as they are to be run. */
    @Internal
    protected QueryState prepared() {
        return state().copy();
    }

    @Internal
    protected String createdAtColumn() {
        return "created_at";
    }

    final Sql compile() {
        return Statements.select(grammar(), prepared());
    }

    private void addColumns(Collection<?> columns) {
        for (Object column : columns) {
            if (column instanceof Collection<?> several) {
                addColumns(several);
            } else if (column instanceof Map<?, ?> subqueries) {
                selectSubqueries(subqueries);
            } else {
                addColumn(new Selected(terms().column(column), column instanceof String name ? name : null));
            }
        }
    }

    private void selectSubqueries(Map<?, ?> subqueries) {
        subqueries.forEach((alias, query) -> {
            Assert.isInstanceOf(SqlExpression.class, query, "A map of columns holds subqueries");
            selectSub((SqlExpression) query, String.valueOf(alias));
        });
    }

    private void addColumn(Selected column) {
        if (!state().columns.contains(column) || column.source() == null) {
            state().columns.add(column);
        }
    }

    private Q addOrder(Sql subject, @Nullable String column, String direction) {
        boolean descending = direction.equalsIgnoreCase("desc");
        if (!descending && !direction.equalsIgnoreCase("asc")) {
            throw new IllegalArgumentException("An order's direction is 'asc' or 'desc', not '" + direction + "'.");
        }
        state().orders.add(new Ordering(Sql.concat(subject, descending ? " desc" : " asc"), column, descending));
        return self();
    }

    private Q addUnion(SelectClauses<?> query, boolean all) {
        if (state().unions.isEmpty()) {
            state().firstMemberTail = Statements.orderAndLimit(grammar(), state());
            state().removeOrderAndLimit();
        }
        state().unions.add(new Union(query.compile(), all));
        return self();
    }
}
