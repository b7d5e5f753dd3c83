package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.support.Internal;
import java.util.function.Consumer;

/** The conditions of a join: {@code on} compares columns, and the {@code where} methods compare with values. */
public final class JoinClause extends AdvancedWhereClauses<JoinClause> {

    JoinClause(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    public JoinClause on(String first, String second) {
        return whereColumn(first, second);
    }

    public JoinClause on(String first, String operator, String second) {
        return whereColumn(first, operator, second);
    }

    public JoinClause on(Consumer<JoinClause> group) {
        return where(group);
    }

    public JoinClause orOn(String first, String second) {
        return orWhereColumn(first, second);
    }

    public JoinClause orOn(String first, String operator, String second) {
        return orWhereColumn(first, operator, second);
    }

    public JoinClause orOn(Consumer<JoinClause> group) {
        return orWhere(group);
    }

    @Override
    @Internal
    protected JoinClause withState(QueryState clauses) {
        return new JoinClause(getConnection(), clauses);
    }
}
