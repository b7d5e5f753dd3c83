package io.github.laravelspring.database.console;

import io.github.laravelspring.database.migration.Migrator;

final class MigrateResetCommand extends MigrationCommand {

    @Override
    public String signature() {
        return "migrate:reset" + DATABASE + FORCE + PRETEND;
    }

    @Override
    public String description() {
        return "Undo every migration";
    }

    public int handle(Migrator migrator) {
        if (!flag("pretend") && !confirmToProceed()) {
            return FAILURE;
        }
        reportIfNone(
                configure(migrator, "Rolled back").pretending(flag("pretend")).reset(),
                "There is nothing to roll back.");
        return SUCCESS;
    }
}
