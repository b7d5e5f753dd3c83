package io.github.laravelspring.queue.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.queue.QueueConnectionSettings;
import io.github.laravelspring.queue.worker.WorkerSettings;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings of queues.
 *
 * @param enabled whether the application has queues
 * @param defaultConnection the connection for jobs that name none
 * @param connections the connections by name; one that is named after a built-in driver needs no entry
 * @param workers the workers that run inside the application, by name
 * @param startWorkers whether this process starts those workers; an Artisan command never does
 * @param shutdownTimeout how long running jobs may take to finish when the application stops
 * @param failed where failed jobs are kept
 * @param batching where batches are kept
 */
@ConfigurationProperties("laravel.queue")
public record LaravelQueueProperties(
        @DefaultValue("true") boolean enabled,
        @Name("default") @DefaultValue("sync") String defaultConnection,
        @DefaultValue Map<String, QueueConnectionSettings> connections,
        @DefaultValue Map<String, WorkerSettings> workers,
        @DefaultValue("true") boolean startWorkers,

        @DefaultValue("20s") @DurationUnit(ChronoUnit.SECONDS)
        Duration shutdownTimeout,

        @DefaultValue Failed failed,
        @DefaultValue Batching batching) {

    private static final List<String> BUILT_IN =
            List.of("sync", "null", "database", "redis", "rabbitmq", "beanstalkd", "sqs");

    Map<String, QueueConnectionSettings> allConnections() {
        Map<String, QueueConnectionSettings> all = new HashMap<>(connections);
        QueueConnectionSettings defaults = new Binder().bindOrCreate("none", QueueConnectionSettings.class);
        BUILT_IN.forEach(driver -> all.putIfAbsent(driver, defaults));
        all.replaceAll((name, given) -> new QueueConnectionSettings(
                requireNonNullElse(given.driver(), name),
                given.queue(),
                given.retryAfter(),
                given.afterCommit(),
                given.connection(),
                given.table(),
                given.prefix(),
                given.suffix(),
                given.host(),
                given.port(),
                given.options()));
        return all;
    }

    /** The connections that the settings mention. */
    public Set<String> connectionsInUse() {
        Set<String> names = new TreeSet<>(connections.keySet());
        names.add(defaultConnection);
        workers.values().forEach(worker -> names.add(requireNonNullElse(worker.connection(), defaultConnection)));
        return names;
    }

    /**
     * Where failed jobs are kept.
     *
     * @param driver "database", "log", "dynamodb" or "null"; the first if the application has a database, and else the second
     * @param database the database connection, if not the default one
     * @param table the table, if not "failed_jobs"
     */
    public record Failed(
            @Nullable String driver,
            @Nullable String database,
            @Nullable String table) {

        /** An unquoted null in YAML arrives as empty text. */
        public Failed {
            driver = "".equals(driver) ? "null" : driver;
        }
    }

    /**
     * Where batches are kept.
     *
     * @param database the database connection, if not the default one
     * @param table the table, if not "job_batches"
     */
    public record Batching(
            @Nullable String database, @Nullable String table) {}
}
