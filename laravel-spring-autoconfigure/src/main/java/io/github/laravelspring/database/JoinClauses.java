package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a query's rows come from: its table and its joins.
 *
 * @param <Q> the builder itself
 */
public abstract class JoinClauses<Q extends JoinClauses<Q>> extends AdvancedWhereClauses<Q> {

    JoinClauses(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    /** A table's name, or {@code name as alias}. */
    public Q from(String table) {
        return setSource(table, terms().column(table));
    }

    public Q from(String table, String alias) {
        return from(table + " as " + alias);
    }

    public Q fromSub(SelectClauses<?> query, String alias) {
        return setSource(alias, aliased(query, alias));
    }

    public Q fromRaw(String sql, @Nullable Object... bindings) {
        return setSource("", Sql.of(sql, bindings));
    }

    public Q join(String table, String first, String second) {
        return join(table, first, "=", second);
    }

    public Q join(String table, String first, String operator, String second) {
        return join(table, join -> join.on(first, operator, second));
    }

    public Q join(String table, Consumer<JoinClause> conditions) {
        return addJoin("inner", terms().column(table), conditions);
    }

    public Q joinSub(SelectClauses<?> query, String alias, String first, String operator, String second) {
        return joinSub(query, alias, join -> join.on(first, operator, second));
    }

    public Q joinSub(SelectClauses<?> query, String alias, Consumer<JoinClause> conditions) {
        return addJoin("inner", aliased(query, alias), conditions);
    }

    public Q leftJoin(String table, String first, String second) {
        return leftJoin(table, first, "=", second);
    }

    public Q leftJoin(String table, String first, String operator, String second) {
        return leftJoin(table, join -> join.on(first, operator, second));
    }

    public Q leftJoin(String table, Consumer<JoinClause> conditions) {
        return addJoin("left", terms().column(table), conditions);
    }

    public Q leftJoinSub(SelectClauses<?> query, String alias, String first, String operator, String second) {
        return leftJoinSub(query, alias, join -> join.on(first, operator, second));
    }

    public Q leftJoinSub(SelectClauses<?> query, String alias, Consumer<JoinClause> conditions) {
        return addJoin("left", aliased(query, alias), conditions);
    }

    public Q rightJoin(String table, String first, String second) {
        return rightJoin(table, first, "=", second);
    }

    public Q rightJoin(String table, String first, String operator, String second) {
        return rightJoin(table, join -> join.on(first, operator, second));
    }

    public Q rightJoin(String table, Consumer<JoinClause> conditions) {
        return addJoin("right", terms().column(table), conditions);
    }

    public Q rightJoinSub(SelectClauses<?> query, String alias, String first, String operator, String second) {
        return rightJoinSub(query, alias, join -> join.on(first, operator, second));
    }

    public Q rightJoinSub(SelectClauses<?> query, String alias, Consumer<JoinClause> conditions) {
        return addJoin("right", aliased(query, alias), conditions);
    }

    public Q crossJoin(String table) {
        return addJoin("cross", terms().column(table), join -> {});
    }

    public Q crossJoinSub(SelectClauses<?> query, String alias) {
        return addJoin("cross", aliased(query, alias), join -> {});
    }

    final Sql aliased(SqlExpression expression, String alias) {
        return Sql.concat(terms().expression(expression), " as " + grammar().identifier(alias));
    }

    private Q setSource(String table, Sql source) {
        state().table = table;
        state().from = source;
        return self();
    }

    private Q addJoin(String kind, Sql source, Consumer<JoinClause> conditions) {
        QueryState join = new QueryState();
        conditions.accept(new JoinClause(getConnection(), join));
        state().joins.add(Sql.concat(kind + " join ", source, join.conditions().after(" on ")));
        return self();
    }
}
