package io.github.laravelspring.database.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.QueryException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.function.SingletonSupplier;

/** Runs statements on one data source, within whatever Spring transaction the thread is in. */
public final class JdbcExecutor {

    /** Work on a JDBC object. */
    @FunctionalInterface
    public interface Work<S, T> {
        T on(S subject) throws SQLException;
    }

    private final String name;
    private final DataSource dataSource;
    private final QueryLog log;
    private final Supplier<Grammar> grammar;
    private final Transactions transactions;

    public JdbcExecutor(
            String name,
            DataSource dataSource,
            Supplier<PlatformTransactionManager> transactionManager,
            StoredValues values,
            QueryLog log) {
        this.name = name;
        this.dataSource = dataSource;
        this.log = log;
        this.grammar = new GrammarDetector(this, values);
        this.transactions = new Transactions(this, SingletonSupplier.of(transactionManager));
    }

    public static JdbcExecutor of(DatabaseConnection connection) {
        if (connection instanceof JdbcConnection own) {
            return own.executor();
        }
        throw new IllegalArgumentException("Queries are built on the connections that DB.connection() gives.");
    }

    public String name() {
        return name;
    }

    public DataSource dataSource() {
        return dataSource;
    }

    /** The first call opens a connection, to ask what database this is. */
    public Grammar grammar() {
        return grammar.get();
    }

    public Transactions transactions() {
        return transactions;
    }

    public QueryLog log() {
        return log;
    }

    public <T> List<T> query(Sql sql, ResultMapper<T> mapper) {
        return run(sql, new ArrayList<>(), connection -> read(connection, sql, mapper));
    }

    public @Nullable Object scalar(Sql sql) {
        List<Optional<Object>> values = query(sql, columns -> () -> Optional.ofNullable(columns.read(0)));
        return values.isEmpty() ? null : values.get(0).orElse(null);
    }

    /** Reads the database's catalogue, even while pretending, and tells no listener. */
    public <T> List<T> inspect(Sql sql, ResultMapper<T> mapper) {
        return withConnection(sql, connection -> read(connection, sql, mapper));
    }

    public int update(Sql sql) {
        return run(sql, 0, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql.text())) {
                bind(statement, sql);
                return statement.execute() ? 0 : Math.max(0, statement.getUpdateCount());
            }
        });
    }

    /** Runs text in which a question mark is no placeholder. */
    public void unprepared(String sql) {
        boolean sqlite = grammar().driver() == DatabaseDriver.SQLITE;
        run(Sql.of(sql), 0, connection -> {
            try (Statement statement = connection.createStatement()) {
                if (sqlite) {
                    // Only this method of SQLite's driver goes on after the first statement.
                    return statement.executeUpdate(sql);
                }
                statement.execute(sql);
                return 0;
            }
        });
    }

    public void truncate(String table) {
        String wrapped = grammar().wrap(table);
        switch (grammar().driver()) {
            case MYSQL, MARIADB -> unprepared("truncate table " + wrapped);
            case PGSQL, H2 -> unprepared("truncate table " + wrapped + " restart identity");
            case SQLITE -> {
                unprepared("delete from " + wrapped);
                if (scalar(Sql.of("select 1 from sqlite_master where name = 'sqlite_sequence'")) != null) {
                    update(Sql.of("delete from sqlite_sequence where name = ?", table));
                }
            }
        }
    }

    public Object insertGetKey(Sql insert, String key) {
        Grammar dialect = grammar();
        if (dialect.driver() == DatabaseDriver.PGSQL || dialect.driver() == DatabaseDriver.SQLITE) {
            return requireNonNullElse(scalar(Sql.concat(insert, " returning " + dialect.identifier(key))), 0L);
        }
        String[] keys = {dialect.storedName(key)};
        return run(insert, 0L, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(insert.text(), keys)) {
                bind(statement, insert);
                statement.executeUpdate();
                try (ResultSet generated = statement.getGeneratedKeys()) {
                    Object value = generated.next() ? generated.getObject(1) : null;
                    return requireNonNullElse(dialect.values().toStored(value), 0L);
                }
            }
        });
    }

    /** The rows one by one. The stream holds a connection until it is closed or runs out. */
    public <T> Stream<T> stream(Sql sql, ResultMapper<T> mapper) {
        long start = System.nanoTime();
        Stream<T> rows = log.isPretending() ? Stream.empty() : new StreamingResult<>(this, sql, mapper).open();
        log.executed(name, sql, System.nanoTime() - start);
        return rows;
    }

    /** Works on the thread's connection. A failure is reported as one of {@code purpose}. */
    public <T> T withConnection(Sql purpose, Work<Connection, T> work) {
        Connection connection = DataSourceUtils.getConnection(dataSource);
        try {
            T result = work.on(connection);
            // A pool can be set to hand out connections that do not commit by themselves.
            if (!TransactionSynchronizationManager.isActualTransactionActive() && !connection.getAutoCommit()) {
                connection.commit();
            }
            return result;
        } catch (SQLException failure) {
            throw translate(purpose, failure);
        } finally {
            DataSourceUtils.releaseConnection(connection, dataSource);
        }
    }

    QueryException translate(Sql sql, SQLException failure) {
        return SqlErrors.translate(name, sql, failure);
    }

    void bind(PreparedStatement statement, Sql sql) throws SQLException {
        Grammar dialect = grammar();
        DataSourceUtils.applyTransactionTimeout(statement, dataSource);
        if (dialect.driver() == DatabaseDriver.SQLITE
                && statement.getParameterMetaData().getParameterCount()
                        != sql.bindings().size()) {
            throw new SQLException(
                    "The statement has " + statement.getParameterMetaData().getParameterCount() + " placeholders, but "
                            + sql.bindings().size() + " values were given");
        }
        int index = 1;
        for (Object value : sql.bindings()) {
            dialect.bind(statement, index++, dialect.toBinding(value));
        }
    }

    private <T> List<T> read(Connection connection, Sql sql, ResultMapper<T> mapper) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql.text())) {
            bind(statement, sql);
            try (ResultSet rows = statement.executeQuery()) {
                ResultMapper.CurrentRow<T> row = mapper.prepare(new ResultColumns(rows, grammar()));
                List<T> results = new ArrayList<>();
                while (rows.next()) {
                    results.add(row.read());
                }
                return results;
            }
        }
    }

    private <T> T run(Sql sql, T pretended, Work<Connection, T> work) {
        // Asking later would take a second connection while this statement holds one.
        grammar();
        long start = System.nanoTime();
        T result = log.isPretending() ? pretended : withConnection(sql, work);
        log.executed(name, sql, System.nanoTime() - start);
        return result;
    }
}
