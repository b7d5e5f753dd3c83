package io.github.laravelspring.database.migration;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.internal.JdbcExecutor;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.schema.SchemaBuilder;
import java.util.List;
import java.util.Map;

/** The table that lists the migrations that have run. */
record MigrationRecords(DatabaseConnection connection, String table) {

    /** Reads even while pretending. */
    static List<String> names(DatabaseConnection connection, String table) {
        JdbcExecutor executor = JdbcExecutor.of(connection);
        return executor.inspect(
                Sql.of(connection.table(table).select("migration").toSql()), row -> () -> String.valueOf(row.read(0)));
    }

    void createIfMissing() {
        if (!exists()) {
            new SchemaBuilder(connection).create(table, blueprint -> {
                blueprint.increments("id");
                blueprint.string("migration");
                blueprint.integer("batch");
            });
        }
    }

    /** The batch of each migration, in the order in which they ran. */
    Map<String, Integer> batches() {
        if (!exists()) {
            return Map.of();
        }
        return connection
                .table(table)
                .orderBy("batch")
                .orderBy("id")
                .pluck("batch", Integer.class, "migration", String.class);
    }

    void add(String migration, int batch) {
        connection.table(table).insert(Map.of("migration", migration, "batch", batch));
    }

    void remove(String migration) {
        connection.table(table).where("migration", migration).delete();
    }

    private boolean exists() {
        return new SchemaBuilder(connection).hasTable(table);
    }
}
