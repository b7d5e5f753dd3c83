package io.github.laravelspring.database.schema;

import io.github.laravelspring.database.DB;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The facade of the default connection's {@link SchemaBuilder}; in a migration, that is the migration's connection. */
public final class Schema {

    private Schema() {}

    public static SchemaBuilder connection(@Nullable String name) {
        return new SchemaBuilder(DB.connection(name));
    }

    public static void create(String table, Consumer<Blueprint> definition) {
        builder().create(table, definition);
    }

    public static void table(String table, Consumer<Blueprint> changes) {
        builder().table(table, changes);
    }

    public static void rename(String from, String to) {
        builder().rename(from, to);
    }

    public static void drop(String table) {
        builder().drop(table);
    }

    public static void dropIfExists(String table) {
        builder().dropIfExists(table);
    }

    public static boolean hasTable(String table) {
        return builder().hasTable(table);
    }

    public static boolean hasColumn(String table, String column) {
        return builder().hasColumn(table, column);
    }

    public static boolean hasIndex(String table, List<String> columns) {
        return builder().hasIndex(table, columns);
    }

    public static List<String> getTableListing() {
        return builder().getTableListing();
    }

    public static List<TableColumn> getColumns(String table) {
        return builder().getColumns(table);
    }

    public static List<String> getColumnListing(String table) {
        return builder().getColumnListing(table);
    }

    public static void withoutForeignKeyConstraints(Runnable work) {
        builder().withoutForeignKeyConstraints(work);
    }

    private static SchemaBuilder builder() {
        return connection(null);
    }
}
