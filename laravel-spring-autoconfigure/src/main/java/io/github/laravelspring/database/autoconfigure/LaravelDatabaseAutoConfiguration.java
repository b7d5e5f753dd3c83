package io.github.laravelspring.database.autoconfigure;

import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.console.DatabaseCommands;
import io.github.laravelspring.database.internal.DataSourceConnections;
import io.github.laravelspring.database.internal.MigrationPackages;
import io.github.laravelspring.database.migration.Migrator;
import io.github.laravelspring.database.migration.TableOwnership;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelSharingProperties;
import io.github.laravelspring.foundation.internal.CommitHooks;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.jdbc.datasource.DataSourceUtils;

/** Sets up {@code DB}, {@code Schema} and migrations on the app's data sources. It opens no connection. */
@AutoConfiguration(
        after = LaravelFoundationAutoConfiguration.class,
        afterName = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")
@ConditionalOnComponent("database")
@ConditionalOnClass(DataSourceUtils.class)
@ConditionalOnBean(DataSource.class)
@EnableConfigurationProperties(LaravelDatabaseProperties.class)
@Import({DatabaseCommands.class, StoredResultsConfiguration.class})
public final class LaravelDatabaseAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    @DependsOnDatabaseInitialization
    DatabaseManager laravelDatabaseManager(Application application, LaravelDatabaseProperties properties) {
        return new DataSourceConnections(
                application.context(), application.clock().getZone(), properties.defaultConnection());
    }

    @Bean
    CommitHooks laravelCommitHooks(DatabaseManager databases) {
        return new DatabaseCommitHooks(databases);
    }

    @Bean
    @ConditionalOnMissingBean
    TableOwnership laravelTableOwnership(LaravelSharingProperties sharing, LaravelDatabaseProperties properties) {
        return new TableOwnership(sharing, properties.migrations().table());
    }

    @Bean
    @ConditionalOnMissingBean
    Migrator laravelMigrator(Application application, DatabaseManager databases, TableOwnership ownership) {
        return new Migrator(application, databases, ownership);
    }

    @Bean
    @Lazy
    MigrationPackages laravelMigrationPackages() {
        return new MigrationPackages();
    }

    @Bean
    @ConditionalOnBooleanProperty("laravel.database.migrations.on-startup")
    StartupMigrations laravelStartupMigrations(
            Application application, Migrator migrator, LaravelDatabaseProperties properties) {
        return new StartupMigrations(
                application, migrator, properties.migrations().seedNewDatabase());
    }

    @Bean
    @ConditionalOnClass(name = "com.zaxxer.hikari.HikariDataSource")
    @ConditionalOnBooleanProperty("laravel.database.tune-sqlite")
    static BeanPostProcessor laravelSqlitePoolTuning() {
        return new SqlitePoolTuning();
    }

    @Bean
    @ConditionalOnBooleanProperty("laravel.database.tune-sqlite")
    SqliteWriteLock laravelSqliteWriteLock() {
        return new SqliteWriteLock();
    }
}
