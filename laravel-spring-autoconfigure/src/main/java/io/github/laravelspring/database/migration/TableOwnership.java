package io.github.laravelspring.database.migration;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.schema.SchemaBuilder;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelSharingProperties;
import io.github.laravelspring.support.Internal;
import java.util.List;
import java.util.TreeSet;

/** Keeps this library out of the tables of a Laravel app on the same database, whose contents it cannot read. */
@Internal
public final class TableOwnership {

    private final LaravelSharingProperties sharing;
    private final String migrationsTable;

    public TableOwnership(LaravelSharingProperties sharing, String migrationsTable) {
        this.sharing = sharing;
        this.migrationsTable = migrationsTable;
    }

    /** Laravel's name for the table; under {@code laravel.shared-with-php}, that name after {@code spring_}. */
    public String tableName(String laravelName) {
        return sharing.ownName(laravelName);
    }

    /** Throws if a Laravel app has migrated this database and {@code laravel.shared-with-php} is not set. */
    public void verify(DatabaseConnection connection) {
        if (sharing.sharedWithPhp()) {
            return;
        }
        SchemaBuilder schema = new SchemaBuilder(connection);
        for (String table : new TreeSet<>(List.of("migrations", migrationsTable))) {
            if (schema.hasColumn(table, "migration")) {
                MigrationRecords.names(connection, table).stream()
                        .filter(TableOwnership::isPhpName)
                        .findFirst()
                        .ifPresent(name -> {
                            throw new MisconfigurationException(
                                    "A Laravel app uses this database: the table '" + table
                                            + "' lists the PHP migration " + name + ".",
                                    "Set laravel.shared-with-php to true, which gives this app its own tables for migrations,"
                                            + " jobs and the cache.");
                        });
            }
        }
    }

    /** Throws if dropping every table would take a Laravel app's too. */
    public void verifyMayWipe(DatabaseConnection connection) {
        if (sharing.sharedWithPhp()) {
            throw new MisconfigurationException(
                    "Dropping every table is refused: laravel.shared-with-php says that a Laravel app uses them too.",
                    "Use migrate:refresh, which undoes only this app's migrations.");
        }
        verify(connection);
    }

    public String migrationsTable() {
        return tableName(migrationsTable);
    }

    /** The files of PHP migrations start with their year, which no Java class can. */
    static boolean isPhpName(String migration) {
        return !migration.isEmpty() && Character.isDigit(migration.charAt(0));
    }
}
