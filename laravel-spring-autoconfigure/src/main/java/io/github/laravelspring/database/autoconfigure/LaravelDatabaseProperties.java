package io.github.laravelspring.database.autoconfigure;

import io.github.laravelspring.database.DatabaseManager;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;

/**
 * Settings of the database component. The connections themselves are Spring's {@code DataSource} beans.
 *
 * @param enabled Whether to set up DB, Schema and migrations when the app has a DataSource.
 * @param defaultConnection Name of the DataSource bean to use by default, if it is not the primary one.
 * @param tuneSqlite Whether to set up the app's SQLite pools for several threads and processes: foreign keys, a
 *     write-ahead log, a busy timeout, and transactions that take the write lock as they begin.
 */
@ConfigurationProperties("laravel.database")
public record LaravelDatabaseProperties(
        @DefaultValue("true") boolean enabled,

        @Name("default") @DefaultValue(DatabaseManager.DEFAULT)
        String defaultConnection,

        @DefaultValue("false") boolean tuneSqlite,
        @DefaultValue Migrations migrations) {

    /**
     * Settings of the migrator.
     *
     * @param table Table that lists the migrations that have run.
     * @param onStartup Whether to migrate as the app starts, before it serves requests or runs jobs.
     * @param seedNewDatabase Whether migrating at start-up also runs DatabaseSeeder if the database had no tables.
     */
    public record Migrations(
            @DefaultValue("migrations") String table,
            @DefaultValue("false") boolean onStartup,
            @DefaultValue("false") boolean seedNewDatabase) {}
}
