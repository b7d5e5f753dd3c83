package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.JdbcExecutor;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.support.FluentList;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.CollectionUtils;

/**
 * One of the app's data sources. It is thread-safe, and takes part in whatever Spring transaction the thread is in. In
 * raw SQL a value's place is {@code ?}; on PostgreSQL, {@code ??} is the JSON operator.
 */
public interface DatabaseConnection {

    String getName();

    /** The first call opens a connection, to ask what database this is. */
    DatabaseDriver getDriver();

    DataSource getDataSource();

    /** A query with no table yet. */
    default QueryBuilder query() {
        return new QueryBuilder(this, new QueryState());
    }

    /** A query on a table, written {@code name} or {@code name as alias}. */
    default QueryBuilder table(String table) {
        return query().from(table);
    }

    default FluentList<Row> select(String sql, @Nullable Object... bindings) {
        JdbcExecutor executor = JdbcExecutor.of(this);
        return FluentList.make(executor.query(
                Sql.of(sql, bindings), Row.mapper(executor.grammar().values())));
    }

    default @Nullable Row selectOne(String sql, @Nullable Object... bindings) {
        return CollectionUtils.firstElement(select(sql, bindings));
    }

    /** The first column of the first row. */
    @Nullable
    Object scalar(String sql, @Nullable Object... bindings);

    /** Runs any statement, and returns the number of rows that it changed. */
    int statement(String sql, @Nullable Object... bindings);

    /** Runs SQL that has no placeholders. Never build it from input. */
    void unprepared(String sql);

    /**
     * Commits if the work returns and rolls back if it throws. Inside another transaction it is a savepoint.
     *
     * @param attempts how often to run the work in all, if it meets a deadlock; only the outermost transaction repeats
     */
    <T extends @Nullable Object> T transaction(int attempts, Supplier<T> work);

    default <T extends @Nullable Object> T transaction(Supplier<T> work) {
        return transaction(1, work);
    }

    default void transaction(Runnable work) {
        transaction(1, work);
    }

    default void transaction(int attempts, Runnable work) {
        transaction(attempts, () -> {
            work.run();
            return true;
        });
    }

    /** Begins a transaction or savepoint for a {@code try} block, which rolls back unless it was committed. */
    @CheckReturnValue
    OpenTransaction beginTransaction();

    boolean inTransaction();

    /** Runs the callback once the thread's transaction has committed, or now if there is none. */
    void afterCommit(Runnable callback);

    /** Runs the callback when the thread's transaction ends, if what is being done now was undone. */
    void afterRollback(Runnable callback);
}
