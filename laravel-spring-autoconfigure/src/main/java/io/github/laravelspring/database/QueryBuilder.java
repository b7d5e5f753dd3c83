package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Statements;
import io.github.laravelspring.support.Internal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query whose results are {@link Row}s. {@link DB#table} starts one. */
public final class QueryBuilder extends AbstractQuery<QueryBuilder, Row> {

    QueryBuilder(DatabaseConnection connection, QueryState state) {
        super(connection, state);
    }

    @Override
    @Internal
    protected QueryBuilder withState(QueryState clauses) {
        return new QueryBuilder(getConnection(), clauses);
    }

    @Override
    @Internal
    protected List<Row> fetch(QueryState clauses) {
        return rows(clauses);
    }

    @Override
    @Internal
    protected Stream<Row> stream(QueryState clauses) {
        return executor().stream(
                Statements.select(grammar(), clauses), Row.mapper(grammar().values()));
    }

    @Override
    @Internal
    protected @Nullable Object positionOf(Row row, String label) {
        return row.get(label);
    }
}
