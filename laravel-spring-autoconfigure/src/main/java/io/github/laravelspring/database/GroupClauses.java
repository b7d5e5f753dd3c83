package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Grouping, and conditions on groups.
 *
 * @param <Q> the builder itself
 */
public abstract class GroupClauses<Q extends GroupClauses<Q>> extends JoinClauses<Q> {

    GroupClauses(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    public Q groupBy(String... columns) {
        for (String column : columns) {
            state().groups.add(terms().column(column));
        }
        return self();
    }

    public Q groupBy(SqlExpression expression) {
        state().groups.add(terms().expression(expression));
        return self();
    }

    public Q groupByRaw(String sql, @Nullable Object... bindings) {
        return groupBy(DB.raw(sql, bindings));
    }

    public Q having(String column, @Nullable Object value) {
        return andHaving(terms().comparison(column, "=", value));
    }

    public Q orHaving(String column, @Nullable Object value) {
        return addOrHaving(terms().comparison(column, "=", value));
    }

    public Q having(String column, String operator, @Nullable Object value) {
        return andHaving(terms().comparison(column, operator, value));
    }

    public Q orHaving(String column, String operator, @Nullable Object value) {
        return addOrHaving(terms().comparison(column, operator, value));
    }

    public Q having(SqlExpression subject, String operator, @Nullable Object value) {
        return andHaving(terms().comparison(subject, operator, value));
    }

    public Q orHaving(SqlExpression subject, String operator, @Nullable Object value) {
        return addOrHaving(terms().comparison(subject, operator, value));
    }

    public Q havingRaw(String sql, @Nullable Object... bindings) {
        return andHaving(Sql.of(sql, bindings));
    }

    public Q orHavingRaw(String sql, @Nullable Object... bindings) {
        return addOrHaving(Sql.of(sql, bindings));
    }

    public Q havingNull(String column) {
        return andHaving(grammar().isNull(column));
    }

    public Q orHavingNull(String column) {
        return addOrHaving(grammar().isNull(column));
    }

    public Q havingNotNull(String column) {
        return andHaving(grammar().isNotNull(column));
    }

    public Q orHavingNotNull(String column) {
        return addOrHaving(grammar().isNotNull(column));
    }

    public Q havingBetween(String column, Object from, Object to) {
        return andHaving(terms().between(column, from, to, false));
    }

    public Q orHavingBetween(String column, Object from, Object to) {
        return addOrHaving(terms().between(column, from, to, false));
    }

    public Q havingNotBetween(String column, Object from, Object to) {
        return andHaving(terms().between(column, from, to, true));
    }

    public Q orHavingNotBetween(String column, Object from, Object to) {
        return addOrHaving(terms().between(column, from, to, true));
    }

    public Q having(Consumer<Q> group) {
        return andHaving(nestedHavings(group));
    }

    public Q orHaving(Consumer<Q> group) {
        return addOrHaving(nestedHavings(group));
    }

    private Sql nestedHavings(Consumer<Q> group) {
        QueryState inner = new QueryState();
        group.accept(withState(inner));
        return inner.havings.grouped();
    }

    private Q andHaving(Sql condition) {
        state().havings = state().havings.and(condition);
        return self();
    }

    private Q addOrHaving(Sql condition) {
        state().havings = state().havings.or(condition);
        return self();
    }
}
