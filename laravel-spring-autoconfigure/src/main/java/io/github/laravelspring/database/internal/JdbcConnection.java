package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.OpenTransaction;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The public face of a {@link JdbcExecutor}. */
record JdbcConnection(JdbcExecutor executor) implements DatabaseConnection {

    @Override
    public String getName() {
        return executor.name();
    }

    @Override
    public DatabaseDriver getDriver() {
        return executor.grammar().driver();
    }

    @Override
    public DataSource getDataSource() {
        return executor.dataSource();
    }

    @Override
    public @Nullable Object scalar(String sql, @Nullable Object... bindings) {
        return StoredValues.timeAsText(executor.scalar(Sql.of(sql, bindings)));
    }

    @Override
    public int statement(String sql, @Nullable Object... bindings) {
        return executor.update(Sql.of(sql, bindings));
    }

    @Override
    public void unprepared(String sql) {
        executor.unprepared(sql);
    }

    @Override
    public <T extends @Nullable Object> T transaction(int attempts, Supplier<T> work) {
        return executor.transactions().run(attempts, work);
    }

    @Override
    public OpenTransaction beginTransaction() {
        return executor.transactions().begin();
    }

    @Override
    public boolean inTransaction() {
        return executor.transactions().isActive();
    }

    @Override
    public void afterCommit(Runnable callback) {
        executor.transactions().afterCompletion(true, callback);
    }

    @Override
    public void afterRollback(Runnable callback) {
        executor.transactions().afterCompletion(false, callback);
    }
}
