package io.github.laravelspring.database.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.database.migration.Migrator;
import java.util.List;
import java.util.Objects;

final class MigrateStatusCommand extends Command {

    @Override
    public String signature() {
        return "migrate:status" + MigrationCommand.DATABASE + " {--pending : List only those that have not run}";
    }

    @Override
    public String description() {
        return "Show which migrations have run";
    }

    public void handle(Migrator migrator) {
        List<List<String>> rows = migrator.on(option("database")).status().stream()
                .filter(status -> status.batch() == null || !flag("pending"))
                .map(status -> List.of(
                        status.name(),
                        Objects.toString(status.batch(), ""),
                        status.batch() == null ? "Pending" : "Ran"))
                .toList();
        if (rows.isEmpty()) {
            info(flag("pending") ? "No migration is pending." : "There are no migrations.");
        } else {
            table(List.of("Migration", "Batch", "Status"), rows);
        }
    }
}
