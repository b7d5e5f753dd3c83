package io.github.laravelspring.database.schema;

import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.internal.Grammar;
import io.github.laravelspring.database.internal.JdbcExecutor;
import io.github.laravelspring.database.internal.Sql;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads what tables, columns and indexes exist, through JDBC's metadata. */
record Catalogue(JdbcExecutor executor) {

    private static final Sql PURPOSE = Sql.of("(reading the catalogue)");

    /** The type is {@code TABLE} or {@code VIEW}. */
    List<String> names(String type) {
        Grammar grammar = executor.grammar();
        String[] types = grammar.driver() == DatabaseDriver.PGSQL
                ? new String[] {type, "PARTITIONED " + type}
                : new String[] {type};
        return read(
                connection ->
                        connection.getMetaData().getTables(connection.getCatalog(), connection.getSchema(), "%", types),
                row -> grammar.visibleName(row.getString("TABLE_NAME")));
    }

    List<TableColumn> columns(String table) {
        Grammar grammar = executor.grammar();
        if (grammar.driver() == DatabaseDriver.SQLITE) {
            return executor.inspect(
                    Sql.of("select name, lower(type), `notnull` from pragma_table_xinfo(?)", table),
                    row -> () -> new TableColumn(
                            String.valueOf(row.read(0)), String.valueOf(row.read(1)), Objects.equals(row.read(2), 0L)));
        }
        return read(
                connection -> {
                    DatabaseMetaData metadata = connection.getMetaData();
                    String pattern = grammar.storedName(table).replace("_", metadata.getSearchStringEscape() + "_");
                    return metadata.getColumns(connection.getCatalog(), connection.getSchema(), pattern, "%");
                },
                row -> new TableColumn(
                        grammar.visibleName(row.getString("COLUMN_NAME")),
                        row.getString("TYPE_NAME").toLowerCase(Locale.ROOT),
                        row.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls));
    }

    /** The columns of each index, in order. */
    Collection<List<String>> indexes(String table) {
        Grammar grammar = executor.grammar();
        Map<String, List<String>> indexes = new LinkedHashMap<>();
        read(
                connection -> connection
                        .getMetaData()
                        .getIndexInfo(
                                connection.getCatalog(),
                                connection.getSchema(),
                                grammar.storedName(table),
                                false,
                                true),
                row -> indexes.computeIfAbsent(row.getString("INDEX_NAME"), name -> new ArrayList<>())
                        .add(grammar.visibleName(String.valueOf(row.getString("COLUMN_NAME")))));
        return indexes.values();
    }

    private <T> List<T> read(JdbcExecutor.Work<Connection, ResultSet> query, JdbcExecutor.Work<ResultSet, T> mapper) {
        return executor.withConnection(PURPOSE, connection -> {
            try (ResultSet rows = query.on(connection)) {
                List<T> results = new ArrayList<>();
                while (rows.next()) {
                    results.add(mapper.on(rows));
                }
                return results;
            }
        });
    }
}
