package io.github.laravelspring.database.migration;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.schema.SchemaBuilder;

/** Creates a component's table, unless the app has made it in its own way. */
final class ComponentTableMigration extends Migration {

    private final ComponentTable table;
    private final DatabaseConnection connection;

    ComponentTableMigration(ComponentTable table, DatabaseConnection connection) {
        this.table = table;
        this.connection = connection;
    }

    @Override
    public String name() {
        return "create_" + table.name() + "_table" + (table.connection() == null ? "" : "_on_" + table.connection());
    }

    @Override
    public String connection() {
        return connection.getName();
    }

    @Override
    public boolean shouldRun() {
        return !new SchemaBuilder(connection).hasTable(table.name());
    }

    @Override
    public void up() {
        new SchemaBuilder(connection).create(table.name(), table.definition());
    }

    @Override
    public void down() {
        new SchemaBuilder(connection).dropIfExists(table.name());
    }
}
