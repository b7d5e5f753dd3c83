package io.github.laravelspring.database.console;

import io.github.laravelspring.console.Command;
import org.springframework.context.annotation.Bean;

/** Declares the commands as beans; the auto-configuration imports it. */
public final class DatabaseCommands {

    @Bean
    Command laravelMigrateCommand() {
        return new MigrateCommand();
    }

    @Bean
    Command laravelMigrateStatusCommand() {
        return new MigrateStatusCommand();
    }

    @Bean
    Command laravelMigrateRollbackCommand() {
        return new MigrateRollbackCommand();
    }

    @Bean
    Command laravelMigrateResetCommand() {
        return new MigrateResetCommand();
    }

    @Bean
    Command laravelMigrateRefreshCommand() {
        return new MigrateRefreshCommand();
    }

    @Bean
    Command laravelMigrateFreshCommand() {
        return new MigrateFreshCommand();
    }

    @Bean
    Command laravelSeedCommand() {
        return new SeedCommand();
    }

    @Bean
    Command laravelSchemaSqlCommand() {
        return new SchemaSqlCommand();
    }
}
