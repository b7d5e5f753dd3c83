package io.github.laravelspring.testing.database;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.internal.AppClasses;
import io.github.laravelspring.database.migration.Migration;
import io.github.laravelspring.database.migration.Migrator;
import io.github.laravelspring.database.migration.Seeder;
import io.github.laravelspring.database.migration.TableOwnership;
import io.github.laravelspring.database.schema.SchemaBuilder;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Brings one application's databases back to how their migrations leave them. */
final class DatabaseRefresher {

    private static final String BEAN_NAME = "laravelDatabaseRefresher";
    private static final Set<String> OTHER_HISTORIES =
            Set.of("flyway_schema_history", "databasechangelog", "databasechangeloglock");

    /** What migrating left, and whether emptying its tables restores that: it does unless a migration inserted rows. */
    private record Migrated(List<String> tables, boolean empty) {}

    private final Application application;
    private final DatabaseManager databases;
    private final Migrator migrator;
    private final TableOwnership ownership;
    private final boolean hasMigrations;
    private final Map<String, Migrated> migrated = new HashMap<>();

    private DatabaseRefresher(Application application) {
        this.application = application;
        this.databases = application
                .find(DatabaseManager.class)
                .orElseThrow(
                        () -> new MisconfigurationException(
                                "@RefreshDatabase found no database.",
                                "Add org.springframework.boot:spring-boot-starter-jdbc and a driver, and set spring.datasource.url."));
        this.migrator = application.make(Migrator.class);
        this.ownership = application.make(TableOwnership.class);
        this.hasMigrations =
                !AppClasses.subtypesOf(application, Migration.class).isEmpty();
    }

    /** It is kept in the context, so that test classes which share a context migrate once. */
    static DatabaseRefresher of(Application application) {
        ConfigurableListableBeanFactory beans = application.context().getBeanFactory();
        if (!beans.containsSingleton(BEAN_NAME)) {
            beans.registerSingleton(BEAN_NAME, new DatabaseRefresher(application));
        }
        return beans.getBean(BEAN_NAME, DatabaseRefresher.class);
    }

    void refresh(RefreshDatabase settings) {
        if (application.isProduction()) {
            throw new MisconfigurationException(
                    "@RefreshDatabase deletes data, and the environment is production.",
                    "Point the test at a database of its own, and use @LaravelTest or @ActiveProfiles(\"test\").");
        }
        if (settings.connections().length == 0) {
            refresh(databases.connection(), settings);
        }
        for (String name : settings.connections()) {
            refresh(databases.connection(name), settings);
        }
        Seeder.call(settings.seeders());
    }

    private void refresh(DatabaseConnection connection, RefreshDatabase settings) {
        ownership.verifyMayWipe(connection);
        SchemaBuilder schema = new SchemaBuilder(connection);
        List<String> tables = schema.getTableListing();
        Migrated earlier = migrated.get(connection.getName());
        boolean mayDrop =
                settings.dropTables() && hasMigrations && tables.stream().noneMatch(DatabaseRefresher::isOtherHistory);
        if (mayDrop && (earlier == null || !earlier.empty() || !earlier.tables().equals(tables))) {
            migrator.on(connection.getName()).fresh();
            remember(connection, schema.getTableListing(), settings);
            return;
        }
        if (earlier == null) {
            migrator.on(connection.getName()).migrate();
            remember(connection, schema.getTableListing(), settings);
        }
        List<String> emptied = dataTables(tables, settings);
        if (hasRows(connection, emptied)) {
            schema.truncateTables(emptied);
        }
    }

    private void remember(DatabaseConnection connection, List<String> tables, RefreshDatabase settings) {
        migrated.put(connection.getName(), new Migrated(tables, !hasRows(connection, dataTables(tables, settings))));
    }

    private List<String> dataTables(List<String> tables, RefreshDatabase settings) {
        return tables.stream()
                .filter(table -> !table.equals(ownership.migrationsTable()) && !isOtherHistory(table))
                .filter(table -> Stream.of(settings.exceptTables()).noneMatch(table::equalsIgnoreCase))
                .toList();
    }

    private static boolean hasRows(DatabaseConnection connection, List<String> tables) {
        return tables.stream().anyMatch(table -> connection.table(table).exists());
    }

    private static boolean isOtherHistory(String table) {
        return OTHER_HISTORIES.contains(table.toLowerCase(Locale.ROOT));
    }
}
