package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.support.FluentList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** The facade of {@link DatabaseManager} and of its default {@link DatabaseConnection}. */
public final class DB {

    private DB() {}

    public static DatabaseConnection connection() {
        return manager().connection();
    }

    public static DatabaseConnection connection(@Nullable String name) {
        return manager().connection(name);
    }

    public static void usingConnection(String name, Runnable work) {
        manager().usingConnection(name, work);
    }

    public static QueryBuilder table(String table) {
        return connection().table(table);
    }

    public static QueryBuilder query() {
        return connection().query();
    }

    public static RawSql raw(String sql, @Nullable Object... bindings) {
        return new RawSql(sql, Sql.of(sql, bindings).bindings());
    }

    public static FluentList<Row> select(String sql, @Nullable Object... bindings) {
        return connection().select(sql, bindings);
    }

    public static @Nullable Row selectOne(String sql, @Nullable Object... bindings) {
        return connection().selectOne(sql, bindings);
    }

    public static @Nullable Object scalar(String sql, @Nullable Object... bindings) {
        return connection().scalar(sql, bindings);
    }

    public static int insert(String sql, @Nullable Object... bindings) {
        return statement(sql, bindings);
    }

    public static int update(String sql, @Nullable Object... bindings) {
        return statement(sql, bindings);
    }

    public static int delete(String sql, @Nullable Object... bindings) {
        return statement(sql, bindings);
    }

    public static int statement(String sql, @Nullable Object... bindings) {
        return connection().statement(sql, bindings);
    }

    public static void unprepared(String sql) {
        connection().unprepared(sql);
    }

    public static void transaction(Runnable work) {
        connection().transaction(work);
    }

    public static void transaction(int attempts, Runnable work) {
        connection().transaction(attempts, work);
    }

    public static <T extends @Nullable Object> T transaction(Supplier<T> work) {
        return connection().transaction(work);
    }

    public static <T extends @Nullable Object> T transaction(int attempts, Supplier<T> work) {
        return connection().transaction(attempts, work);
    }

    @CheckReturnValue
    public static OpenTransaction beginTransaction() {
        return connection().beginTransaction();
    }

    public static boolean inTransaction() {
        return connection().inTransaction();
    }

    public static void afterCommit(Runnable callback) {
        connection().afterCommit(callback);
    }

    public static void afterRollback(Runnable callback) {
        connection().afterRollback(callback);
    }

    public static void listen(Consumer<QueryExecuted> listener) {
        manager().listen(listener);
    }

    public static List<QueryExecuted> logQueries(Runnable work) {
        return manager().logQueries(work);
    }

    public static List<QueryExecuted> pretend(Runnable work) {
        return manager().pretend(work);
    }

    private static DatabaseManager manager() {
        return Facade.root(DatabaseManager.class);
    }
}
