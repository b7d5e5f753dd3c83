package io.github.laravelspring.database.internal;

import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks a connection once what database it leads to. */
final class GrammarDetector implements Supplier<Grammar> {

    private final JdbcExecutor executor;
    private final StoredValues values;
    private volatile @Nullable Grammar detected;
    private volatile boolean h2FunctionsInstalled;

    GrammarDetector(JdbcExecutor executor, StoredValues values) {
        this.executor = executor;
        this.values = values;
    }

    @Override
    public Grammar get() {
        Grammar grammar = detected;
        if (grammar == null) {
            grammar = executor.withConnection(Sql.of("(reading the database's name)"), this::detect);
            detected = grammar;
        }
        return grammar;
    }

    private Grammar detect(Connection connection) throws SQLException {
        DatabaseMetaData metadata = connection.getMetaData();
        String product = metadata.getDatabaseProductName();
        return switch (product) {
            case "SQLite" -> new SqliteGrammar(values);
            case "PostgreSQL" -> new PostgresGrammar(values);
            case "H2" -> new H2Grammar(values, metadata.storesUpperCaseIdentifiers(), this::installH2Functions);
            case "MariaDB" -> new MySqlGrammar(DatabaseDriver.MARIADB, values);
            case "MySQL" ->
                new MySqlGrammar(
                        metadata.getDatabaseProductVersion().contains("MariaDB")
                                ? DatabaseDriver.MARIADB
                                : DatabaseDriver.MYSQL,
                        values);
            default ->
                throw new MisconfigurationException(
                        "The connection '" + executor.name() + "' leads to " + product
                                + ", whose SQL the query builder does not speak.",
                        "Use SQLite, H2, PostgreSQL, MySQL or MariaDB, or reach this database through JdbcClient.");
        };
    }

    /** On a connection of its own, because a change of schema would commit the thread's transaction. */
    private synchronized void installH2Functions() {
        if (h2FunctionsInstalled) {
            return;
        }
        try (Connection connection = executor.dataSource().getConnection()) {
            H2JsonFunctions.install(connection);
            h2FunctionsInstalled = true;
        } catch (SQLException failure) {
            throw executor.translate(Sql.of("(installing the JSON functions)"), failure);
        }
    }
}
