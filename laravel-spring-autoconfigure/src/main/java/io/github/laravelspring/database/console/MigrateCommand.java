package io.github.laravelspring.database.console;

import io.github.laravelspring.database.migration.Migrator;

final class MigrateCommand extends MigrationCommand {

    @Override
    public String signature() {
        return "migrate" + DATABASE + FORCE + PRETEND + SEED + " {--step : Make each migration a batch of its own}";
    }

    @Override
    public String description() {
        return "Run the pending migrations";
    }

    public int handle(Migrator migrator) {
        boolean pretend = flag("pretend");
        if (!pretend && !confirmToProceed()) {
            return FAILURE;
        }
        Migrator configured = configure(migrator, "Migrated").pretending(pretend);
        reportIfNone(flag("step") ? configured.migrateStepwise() : configured.migrate(), "No migration is pending.");
        return pretend ? SUCCESS : seedIfAsked();
    }
}
