package io.github.laravelspring.database.migration;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.internal.H2JsonFunctions;
import io.github.laravelspring.database.internal.JdbcExecutor;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.SqlErrors;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.springframework.dao.CannotAcquireLockException;

/** Lets one process at a time migrate a database. The lock ends with its connection, so a crash cannot leave it held. */
final class MigrationLock {

    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);
    private static final String POSTGRES_KEY = "(hashtext('laravel-spring.migrate'), hashtext(current_schema()))";
    private static final String MYSQL_KEY = "concat('migrate.', md5(database()))";
    private static final String H2_TABLE = H2JsonFunctions.SCHEMA + ".migration_lock";

    /** A file lock belongs to the whole process, so its threads take turns first. */
    private static final Object FILE_TURN = new Object();

    private MigrationLock() {}

    @FunctionalInterface
    private interface Attempt {
        boolean succeeds() throws SQLException, IOException;
    }

    static <T> T holding(DatabaseConnection database, Supplier<T> work) {
        DatabaseDriver driver = database.getDriver();
        try {
            if (driver == DatabaseDriver.SQLITE) {
                return holdingFile(database, work);
            }
            try (Connection connection = database.getDataSource().getConnection();
                    Statement statement = connection.createStatement()) {
                return driver == DatabaseDriver.H2
                        ? holdingRow(connection, statement, work)
                        : holdingNamedLock(driver, statement, work);
            }
        } catch (SQLException | IOException failure) {
            throw new CannotAcquireLockException(
                    "Could not lock the database for migrating: " + failure.getMessage(), failure);
        }
    }

    /** Polls, because a statement that waits would hold up PostgreSQL's {@code create index concurrently}. */
    private static <T> T holdingNamedLock(DatabaseDriver driver, Statement statement, Supplier<T> work)
            throws SQLException, IOException {
        boolean postgres = driver == DatabaseDriver.PGSQL;
        await(() -> {
            String take =
                    postgres ? "select pg_try_advisory_lock" + POSTGRES_KEY : "select get_lock(" + MYSQL_KEY + ", 0)";
            try (ResultSet taken = statement.executeQuery(take)) {
                return taken.next() && taken.getBoolean(1);
            }
        });
        try {
            return work.get();
        } finally {
            statement.execute(
                    postgres ? "select pg_advisory_unlock" + POSTGRES_KEY : "select release_lock(" + MYSQL_KEY + ")");
        }
    }

    /** An uncommitted row keeps out the same row of any other connection. */
    private static <T> T holdingRow(Connection connection, Statement statement, Supplier<T> work)
            throws SQLException, IOException {
        boolean autoCommit = connection.getAutoCommit();
        connection.setAutoCommit(false);
        try {
            await(() -> insertLockRow(statement));
            return work.get();
        } finally {
            connection.rollback();
            connection.setAutoCommit(autoCommit);
        }
    }

    private static boolean insertLockRow(Statement statement) throws SQLException {
        try {
            synchronized (FILE_TURN) {
                statement.execute("create schema if not exists " + H2JsonFunctions.SCHEMA);
                statement.execute("create table if not exists " + H2_TABLE + " (id int primary key)");
            }
            return statement.executeUpdate("insert into " + H2_TABLE + " values (1)") == 1;
        } catch (SQLException failure) {
            if (SqlErrors.isConcurrencyError(failure)) {
                return false;
            }
            throw failure;
        }
    }

    private static <T> T holdingFile(DatabaseConnection database, Supplier<T> work) throws SQLException, IOException {
        String file = JdbcExecutor.of(database)
                .inspect(
                        Sql.of("select file from pragma_database_list where name = 'main'"),
                        row -> () -> String.valueOf(row.read(0)))
                .get(0);
        synchronized (FILE_TURN) {
            if (file.isEmpty()) {
                return work.get();
            }
            Path lockFile = Path.of(file + "-migrate");
            try (FileChannel channel =
                    FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                await(() -> channel.tryLock() != null);
                return work.get();
            }
        }
    }

    private static void await(Attempt attempt) throws SQLException, IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!attempt.succeeds()) {
            if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted()) {
                throw new CannotAcquireLockException("Gave up waiting for another process to finish migrating.");
            }
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
    }
}
