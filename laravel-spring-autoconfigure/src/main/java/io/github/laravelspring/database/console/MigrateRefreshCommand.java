package io.github.laravelspring.database.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.migration.Migrator;

final class MigrateRefreshCommand extends MigrationCommand {

    @Override
    public String signature() {
        return "migrate:refresh" + DATABASE + FORCE + SEED + " {--step= : How many migrations to redo}";
    }

    @Override
    public String description() {
        return "Undo every migration and run them again";
    }

    public int handle(Migrator migrator) {
        int steps = requireNonNullElse(positiveOption("step"), Integer.MAX_VALUE);
        if (!confirmToProceed()) {
            return FAILURE;
        }
        configure(migrator, "Rolled back").rollback(steps);
        configure(migrator, "Migrated").migrate();
        return seedIfAsked();
    }
}
