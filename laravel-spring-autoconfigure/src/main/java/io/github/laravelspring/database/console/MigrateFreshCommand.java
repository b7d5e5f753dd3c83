package io.github.laravelspring.database.console;

import io.github.laravelspring.database.migration.Migrator;

final class MigrateFreshCommand extends MigrationCommand {

    @Override
    public String signature() {
        return "migrate:fresh" + DATABASE + FORCE + SEED;
    }

    @Override
    public String description() {
        return "Drop every table and run all migrations";
    }

    public int handle(Migrator migrator) {
        if (!confirmToProceed()) {
            return FAILURE;
        }
        reportIfNone(configure(migrator, "Migrated").fresh(), "Dropped every table. There are no migrations.");
        return seedIfAsked();
    }
}
