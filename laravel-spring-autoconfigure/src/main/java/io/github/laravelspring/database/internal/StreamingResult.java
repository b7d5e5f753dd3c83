package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.DatabaseDriver;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Deque;
import java.util.Spliterators;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.jdbc.datasource.DataSourceUtils;

/** A result that is fetched while it is read. Outside a transaction it has a connection of its own. */
final class StreamingResult<T> {

    private static final Log LOGGER = LogFactory.getLog(StreamingResult.class);
    private static final int FETCH_SIZE = 1_000;

    /** Gives back the connection of a stream that was dropped half read. */
    private static final Cleaner CLEANER = Cleaner.create();

    private final JdbcExecutor executor;
    private final Sql sql;
    private final ResultMapper<T> mapper;
    private final Deque<AutoCloseable> resources = new ConcurrentLinkedDeque<>();

    StreamingResult(JdbcExecutor executor, Sql sql, ResultMapper<T> mapper) {
        this.executor = executor;
        this.sql = sql;
        this.mapper = mapper;
    }

    Stream<T> open() {
        try {
            ResultSet results = execute();
            Rows rows = new Rows(results, mapper.prepare(new ResultColumns(results, executor.grammar())));
            Cleaner.Cleanable release = CLEANER.register(rows, this::release);
            return StreamSupport.stream(rows, false).onClose(release::clean);
        } catch (SQLException failure) {
            release();
            throw executor.translate(sql, failure);
        } catch (RuntimeException failure) {
            release();
            throw failure;
        }
    }

    private ResultSet execute() throws SQLException {
        DatabaseDriver driver = executor.grammar().driver();
        if (executor.transactions().isActive()) {
            return query(DataSourceUtils.getConnection(executor.dataSource()), sql, FETCH_SIZE);
        }
        Connection connection = keep(executor.dataSource().getConnection());
        if (driver == DatabaseDriver.PGSQL && connection.getAutoCommit()) {
            // PostgreSQL keeps a cursor open only within a transaction.
            connection.setAutoCommit(false);
            resources.push(() -> connection.setAutoCommit(true));
        }
        if (driver == DatabaseDriver.SQLITE && !hasWriteAheadLog(connection)) {
            return query(connection, copyToTemporaryTable(connection), FETCH_SIZE);
        }
        // MySQL's own driver streams for this one fetch size, and then runs nothing else on the connection.
        boolean rowByRow = connection.getMetaData().getDriverName().startsWith("MySQL");
        return query(connection, sql, rowByRow ? Integer.MIN_VALUE : FETCH_SIZE);
    }

    private ResultSet query(Connection connection, Sql query, int fetchSize) throws SQLException {
        PreparedStatement statement = keep(connection.prepareStatement(query.text()));
        executor.bind(statement, query);
        statement.setFetchSize(fetchSize);
        return keep(statement.executeQuery());
    }

    private static boolean hasWriteAheadLog(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet mode = statement.executeQuery("pragma journal_mode")) {
            return mode.next() && mode.getString(1).equals("wal");
        }
    }

    /** Without a write-ahead log, an open result keeps every writer out, the loop that reads it included. */
    private Sql copyToTemporaryTable(Connection connection) throws SQLException {
        try (PreparedStatement copy = connection.prepareStatement("create temp table cursor_rows as " + sql.text())) {
            executor.bind(copy, sql);
            copy.execute();
        }
        resources.push(() -> {
            try (Statement drop = connection.createStatement()) {
                drop.execute("drop table temp.cursor_rows");
            }
        });
        return Sql.of("select * from temp.cursor_rows order by rowid");
    }

    private <R extends AutoCloseable> R keep(R resource) {
        resources.push(resource);
        return resource;
    }

    private void release() {
        for (AutoCloseable resource = resources.poll(); resource != null; resource = resources.poll()) {
            try {
                resource.close();
            } catch (Exception failure) {
                LOGGER.debug("Could not release part of a cursor", failure);
            }
        }
    }

    private final class Rows extends Spliterators.AbstractSpliterator<T> {

        private final ResultSet results;
        private final ResultMapper.CurrentRow<T> row;

        Rows(ResultSet results, ResultMapper.CurrentRow<T> row) {
            super(Long.MAX_VALUE, ORDERED | NONNULL);
            this.results = results;
            this.row = row;
        }

        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            boolean advanced = false;
            try {
                if (!resources.isEmpty() && results.next()) {
                    action.accept(row.read());
                    advanced = true;
                }
                return advanced;
            } catch (SQLException failure) {
                throw executor.translate(sql, failure);
            } finally {
                if (!advanced) {
                    release();
                }
                Reference.reachabilityFence(this);
            }
        }
    }
}
