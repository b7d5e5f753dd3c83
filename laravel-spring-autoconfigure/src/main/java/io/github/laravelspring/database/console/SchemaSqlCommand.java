package io.github.laravelspring.database.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.migration.ComponentTable;
import io.github.laravelspring.database.migration.ComponentTables;
import io.github.laravelspring.database.schema.SchemaBuilder;
import io.github.laravelspring.foundation.Application;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

final class SchemaSqlCommand extends Command {

    @Override
    public String signature() {
        return "schema:sql {--driver= : sqlite, h2, pgsql, mysql or mariadb; by default, the connection's}";
    }

    @Override
    public String description() {
        return "Print the SQL of the tables that the components in use need, for Flyway or Liquibase";
    }

    public void handle(Application application, DatabaseManager databases) {
        List<ComponentTable> tables = application
                .context()
                .getBeanProvider(ComponentTables.class)
                .orderedStream()
                .flatMap(component -> component.tables().stream())
                .toList();
        if (tables.isEmpty()) {
            line("-- No component is set to use the database.");
        }
        Set<String> statements = new LinkedHashSet<>();
        for (ComponentTable table : tables) {
            DatabaseDriver driver = driver(databases.connection(table.connection()));
            statements.addAll(
                    SchemaBuilder.toSql(driver, application.clock().getZone(), table.name(), table.definition()));
        }
        statements.forEach(statement -> line(statement + ";"));
    }

    private DatabaseDriver driver(DatabaseConnection connection) {
        String name = option("driver");
        if (name == null) {
            return connection.getDriver();
        }
        List<DatabaseDriver> drivers = List.of(DatabaseDriver.values());
        return drivers.stream()
                .filter(driver -> driver.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("--driver is one of " + drivers + ", not '" + name + "'."));
    }
}
