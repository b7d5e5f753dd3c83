package io.github.laravelspring.database.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.internal.AppClasses;
import io.github.laravelspring.database.migration.Seeder;
import io.github.laravelspring.foundation.Application;

final class SeedCommand extends Command {

    @Override
    public String signature() {
        return "db:seed {class? : The seeder's simple or full name} {--class= : The same, as an option}"
                + MigrationCommand.DATABASE + MigrationCommand.FORCE;
    }

    @Override
    public String description() {
        return "Fill the database by running a seeder";
    }

    public int handle(Application application, DatabaseManager databases) {
        String name = optionalArgument("class").orElse(requireNonNullElse(option("class"), Seeder.DEFAULT_NAME));
        Class<? extends Seeder> seeder = AppClasses.named(application, Seeder.class, name);
        if (!confirmToProceed()) {
            return FAILURE;
        }
        databases.usingConnection(databases.connection(option("database")).getName(), () -> Seeder.call(seeder));
        info("Seeded the database with " + seeder.getSimpleName() + ".");
        return SUCCESS;
    }
}
