package io.github.laravelspring.database.console;

import io.github.laravelspring.database.migration.MigrationResult;
import io.github.laravelspring.database.migration.Migrator;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class MigrateRollbackCommand extends MigrationCommand {

    @Override
    public String signature() {
        return "migrate:rollback" + DATABASE + FORCE + PRETEND
                + " {--step= : How many migrations to undo} {--batch= : The batch to undo}";
    }

    @Override
    public String description() {
        return "Undo the last batch of migrations";
    }

    public int handle(Migrator migrator) {
        Integer steps = positiveOption("step");
        Integer batch = positiveOption("batch");
        if (!flag("pretend") && !confirmToProceed()) {
            return FAILURE;
        }
        reportIfNone(
                rollBack(configure(migrator, "Rolled back").pretending(flag("pretend")), steps, batch),
                "There is nothing to roll back.");
        return SUCCESS;
    }

    private static List<MigrationResult> rollBack(Migrator migrator, @Nullable Integer steps, @Nullable Integer batch) {
        if (steps != null) {
            return migrator.rollback(steps);
        }
        return batch != null ? migrator.rollbackBatch(batch) : migrator.rollback();
    }
}
