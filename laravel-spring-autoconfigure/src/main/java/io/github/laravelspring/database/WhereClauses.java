package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.Conditions;
import io.github.laravelspring.database.internal.Grammar;
import io.github.laravelspring.database.internal.JdbcExecutor;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.support.Internal;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The everyday conditions of a query or join. Column names are quoted and values are bound, so neither can become SQL.
 * A builder changes as its methods are called, and belongs to one thread.
 *
 * @param <Q> the builder itself
 */
public abstract class WhereClauses<Q extends WhereClauses<Q>> {

    private final DatabaseConnection connection;
    private final QueryState state;

    WhereClauses(DatabaseConnection connection, QueryState state) {
        this.connection = connection;
        this.state = state;
    }

    /** Equality; with null, {@code is null}. The value may be raw SQL or a subquery. */
    public Q where(String column, @Nullable Object value) {
        return and(terms().comparison(column, "=", value));
    }

    public Q orWhere(String column, @Nullable Object value) {
        return or(terms().comparison(column, "=", value));
    }

    /** An operator that the database does not have is refused. */
    public Q where(String column, String operator, @Nullable Object value) {
        return and(terms().comparison(column, operator, value));
    }

    public Q orWhere(String column, String operator, @Nullable Object value) {
        return or(terms().comparison(column, operator, value));
    }

    public Q where(SqlExpression subject, @Nullable Object value) {
        return and(terms().comparison(subject, "=", value));
    }

    public Q orWhere(SqlExpression subject, @Nullable Object value) {
        return or(terms().comparison(subject, "=", value));
    }

    public Q where(SqlExpression subject, String operator, @Nullable Object value) {
        return and(terms().comparison(subject, operator, value));
    }

    public Q orWhere(SqlExpression subject, String operator, @Nullable Object value) {
        return or(terms().comparison(subject, operator, value));
    }

    /** Each column equals its value. */
    public Q where(Map<String, ?> values) {
        return and(allEqual(values));
    }

    /** Any one of the columns equals its value, as in Laravel. For all of them, pass a group to {@code orWhere}. */
    public Q orWhere(Map<String, ?> values) {
        return or(nested(group -> values.forEach(group::orWhere)));
    }

    /** The conditions that {@code group} adds, in parentheses. */
    public Q where(Consumer<Q> group) {
        return and(nested(group));
    }

    public Q orWhere(Consumer<Q> group) {
        return or(nested(group));
    }

    public Q whereNot(String column, @Nullable Object value) {
        return and(Terms.not(terms().comparison(column, "=", value)));
    }

    public Q orWhereNot(String column, @Nullable Object value) {
        return or(Terms.not(terms().comparison(column, "=", value)));
    }

    public Q whereNot(String column, String operator, @Nullable Object value) {
        return and(Terms.not(terms().comparison(column, operator, value)));
    }

    public Q orWhereNot(String column, String operator, @Nullable Object value) {
        return or(Terms.not(terms().comparison(column, operator, value)));
    }

    public Q whereNot(Consumer<Q> group) {
        return and(nested(group).after("not "));
    }

    public Q orWhereNot(Consumer<Q> group) {
        return or(nested(group).after("not "));
    }

    public Q whereColumn(String first, String second) {
        return and(terms().columns(first, "=", second));
    }

    public Q orWhereColumn(String first, String second) {
        return or(terms().columns(first, "=", second));
    }

    public Q whereColumn(String first, String operator, String second) {
        return and(terms().columns(first, operator, second));
    }

    public Q orWhereColumn(String first, String operator, String second) {
        return or(terms().columns(first, operator, second));
    }

    public Q whereRaw(String sql, @Nullable Object... bindings) {
        return and(Sql.of(sql, bindings));
    }

    public Q orWhereRaw(String sql, @Nullable Object... bindings) {
        return or(Sql.of(sql, bindings));
    }

    public Q whereNull(String column) {
        return and(grammar().isNull(column));
    }

    public Q orWhereNull(String column) {
        return or(grammar().isNull(column));
    }

    public Q whereNotNull(String column) {
        return and(grammar().isNotNull(column));
    }

    public Q orWhereNotNull(String column) {
        return or(grammar().isNotNull(column));
    }

    /** The list may be empty, and of any length. */
    public Q whereIn(String column, Iterable<?> values) {
        return and(terms().in(column, values, false));
    }

    public Q orWhereIn(String column, Iterable<?> values) {
        return or(terms().in(column, values, false));
    }

    public Q whereIn(String column, SelectClauses<?> query) {
        return and(terms().inQuery(column, query, false));
    }

    public Q orWhereIn(String column, SelectClauses<?> query) {
        return or(terms().inQuery(column, query, false));
    }

    public Q whereNotIn(String column, Iterable<?> values) {
        return and(terms().in(column, values, true));
    }

    public Q orWhereNotIn(String column, Iterable<?> values) {
        return or(terms().in(column, values, true));
    }

    public Q whereNotIn(String column, SelectClauses<?> query) {
        return and(terms().inQuery(column, query, true));
    }

    public Q orWhereNotIn(String column, SelectClauses<?> query) {
        return or(terms().inQuery(column, query, true));
    }

    public Q whereBetween(String column, Object from, Object to) {
        return and(terms().between(column, from, to, false));
    }

    public Q orWhereBetween(String column, Object from, Object to) {
        return or(terms().between(column, from, to, false));
    }

    public Q whereNotBetween(String column, Object from, Object to) {
        return and(terms().between(column, from, to, true));
    }

    public Q orWhereNotBetween(String column, Object from, Object to) {
        return or(terms().between(column, from, to, true));
    }

    public Q whereExists(SelectClauses<?> query) {
        return and(terms().expression(query).after("exists "));
    }

    public Q orWhereExists(SelectClauses<?> query) {
        return or(terms().expression(query).after("exists "));
    }

    public Q whereExists(Consumer<QueryBuilder> query) {
        return and(subquery(query).after("exists "));
    }

    public Q orWhereExists(Consumer<QueryBuilder> query) {
        return or(subquery(query).after("exists "));
    }

    public Q whereNotExists(SelectClauses<?> query) {
        return and(terms().expression(query).after("not exists "));
    }

    public Q orWhereNotExists(SelectClauses<?> query) {
        return or(terms().expression(query).after("not exists "));
    }

    public Q whereNotExists(Consumer<QueryBuilder> query) {
        return and(subquery(query).after("not exists "));
    }

    public Q orWhereNotExists(Consumer<QueryBuilder> query) {
        return or(subquery(query).after("not exists "));
    }

    /** Applies {@code then} when the condition is truthy as PHP sees it: not null, false, zero, "", "0" or empty. */
    public Q when(@Nullable Object condition, Consumer<Q> then) {
        return when(condition, then, query -> {});
    }

    public Q when(@Nullable Object condition, Consumer<Q> then, Consumer<Q> otherwise) {
        Object value = condition instanceof Optional<?> optional ? optional.orElse(null) : condition;
        boolean truthy = value instanceof Collection<?> values ? !values.isEmpty() : PhpValues.isTruthy(value);
        return tap(truthy ? then : otherwise);
    }

    public Q unless(@Nullable Object condition, Consumer<Q> then) {
        return when(condition, query -> {}, then);
    }

    public Q unless(@Nullable Object condition, Consumer<Q> then, Consumer<Q> otherwise) {
        return when(condition, /* then= */ otherwise, /* otherwise= */ then);
    }

    public Q tap(Consumer<Q> change) {
        change.accept(self());
        return self();
    }

    public DatabaseConnection getConnection() {
        return connection;
    }

    /** A builder like this one, with the given clauses. */
    @Internal
    protected abstract Q withState(QueryState clauses);

    @Internal
    protected final QueryState state() {
        return state;
    }

    @Internal
    protected final JdbcExecutor executor() {
        return JdbcExecutor.of(connection);
    }

    @Internal
    protected final Grammar grammar() {
        return executor().grammar();
    }

    @Internal
    protected final Q and(Sql condition) {
        state.wheres = state.wheres.and(condition);
        return self();
    }

    @Internal
    protected final Q or(Sql condition) {
        state.wheres = state.wheres.or(condition);
        return self();
    }

    /** The conditions that {@code group} adds to an empty builder, as one term. */
    @Internal
    protected Sql nested(Consumer<Q> group) {
        QueryState inner = new QueryState();
        inner.table = state.table;
        inner.from = state.from;
        group.accept(withState(inner));
        return new Conditions(inner.conditions()).grouped();
    }

    @SuppressWarnings("unchecked")
    @Internal
    protected final Q self() {
        return (Q) this;
    }

    final Terms terms() {
        return new Terms(grammar());
    }

    private Sql subquery(Consumer<QueryBuilder> definition) {
        return terms().expression(connection.query().tap(definition));
    }

    private Sql allEqual(Map<String, ?> values) {
        return nested(group -> values.forEach(group::where));
    }
}
