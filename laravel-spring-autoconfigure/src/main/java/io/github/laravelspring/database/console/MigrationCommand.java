package io.github.laravelspring.database.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.database.DB;
import io.github.laravelspring.database.QueryExecuted;
import io.github.laravelspring.database.migration.MigrationResult;
import io.github.laravelspring.database.migration.Migrator;
import io.github.laravelspring.database.migration.Seeder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** What the commands that run migrations share. */
abstract class MigrationCommand extends Command {

    static final String DATABASE = " {--database= : The connection to use}";
    static final String FORCE = " {--force : Do not ask, even in production}";
    static final String PRETEND = " {--pretend : Print the SQL instead of running it}";
    static final String SEED = " {--seed : Seed afterwards} {--seeder= : The seeder to run, if not DatabaseSeeder}";

    final Migrator configure(Migrator migrator, String verb) {
        return migrator.on(option("database")).reportingTo(result -> {
            if (result.pretended().isEmpty()) {
                line(verb + " " + result.name() + " (" + result.time().toMillis() + " ms)");
            } else {
                line("-- " + result.name());
                result.pretended().forEach(query -> line(describe(query)));
            }
        });
    }

    final int seedIfAsked() {
        String seeder = option("seeder");
        if (seeder == null && !flag("seed")) {
            return SUCCESS;
        }
        String database = DB.connection(option("database")).getName();
        return call("db:seed", requireNonNullElse(seeder, Seeder.DEFAULT_NAME), "--database=" + database, "--force");
    }

    final @Nullable Integer positiveOption(String name) {
        String value = option(name);
        if (value == null) {
            return null;
        }
        Assert.isTrue(
                value.matches("[1-9]\\d{0,8}"), () -> "--" + name + " takes a number above 0, not '" + value + "'.");
        return Integer.valueOf(value);
    }

    final void reportIfNone(List<MigrationResult> results, String message) {
        if (results.isEmpty()) {
            info(message);
        }
    }

    private static String describe(QueryExecuted query) {
        return query.sql() + ";" + (query.bindings().isEmpty() ? "" : " -- " + query.bindings());
    }
}
