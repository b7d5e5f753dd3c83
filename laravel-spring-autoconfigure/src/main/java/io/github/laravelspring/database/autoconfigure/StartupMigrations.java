package io.github.laravelspring.database.autoconfigure;

import io.github.laravelspring.database.internal.AppClasses;
import io.github.laravelspring.database.migration.Migrator;
import io.github.laravelspring.database.migration.Seeder;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.context.SmartLifecycle;

/** Migrates after the providers have booted, and before the web server and the workers start. */
final class StartupMigrations implements SmartLifecycle {

    private static final Log LOGGER = LogFactory.getLog(StartupMigrations.class);
    private static final int PHASE = Integer.MIN_VALUE / 2;

    private final Application application;
    private final Migrator migrator;
    private final boolean seed;
    private volatile boolean running;

    StartupMigrations(Application application, Migrator migrator, boolean seed) {
        this.application = application;
        this.migrator = migrator.reportingTo(result -> LOGGER.info("Migrated " + result.name()));
        this.seed = seed;
    }

    @Override
    public void start() {
        if (!isRunningMigrationCommand()) {
            ExecutionScope scope = application.openScope();
            try (scope) {
                migrator.migrateAndIfNew(this::seed);
            }
        }
        running = true;
    }

    @Override
    public void stop() {
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return PHASE;
    }

    private void seed() {
        if (seed) {
            Seeder.call(AppClasses.named(application, Seeder.class, Seeder.DEFAULT_NAME));
            LOGGER.info("Seeded the new database");
        }
    }

    /** Migrating first would make {@code migrate --pretend} real, and undo the last {@code migrate:rollback}. */
    private boolean isRunningMigrationCommand() {
        ApplicationArguments arguments = application
                .context()
                .getBeanProvider(ApplicationArguments.class)
                .getIfAvailable();
        return application.runningInConsole()
                && arguments != null
                && arguments.getNonOptionArgs().stream()
                        .limit(2)
                        .anyMatch(word -> word.matches("migrate(:.+)?|schema:sql"));
    }
}
