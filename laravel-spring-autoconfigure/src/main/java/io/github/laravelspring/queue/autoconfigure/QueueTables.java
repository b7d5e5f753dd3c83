package io.github.laravelspring.queue.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.migration.ComponentTable;
import io.github.laravelspring.database.migration.ComponentTables;
import io.github.laravelspring.database.migration.TableOwnership;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.QueueConnectionSettings;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.queue.driver.DatabaseBatchStore;
import io.github.laravelspring.queue.driver.DatabaseFailedJobs;
import io.github.laravelspring.queue.driver.DatabaseQueue;
import io.github.laravelspring.queue.internal.BatchStore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** All that queues keep in the database. The bean exists only in an application that has one. */
final class QueueTables implements ComponentTables {

    private final Application application;
    private final DatabaseManager databases;
    private final TableOwnership ownership;
    private final LaravelQueueProperties properties;

    QueueTables(
            Application application,
            DatabaseManager databases,
            TableOwnership ownership,
            LaravelQueueProperties properties) {
        this.application = application;
        this.databases = databases;
        this.ownership = ownership;
        this.properties = properties;
    }

    QueueDriver driver(QueueConnectionSettings settings) {
        DatabaseConnection database = databases.connection(settings.connection());
        return new DatabaseQueue(
                database,
                jobsTable(settings),
                settings.retryAfter(),
                application.clock(),
                () -> ownership.verify(database));
    }

    FailedJobs failedJobs() {
        return new DatabaseFailedJobs(
                databases.connection(properties.failed().database()), failedTable(), application.clock());
    }

    BatchStore batches() {
        return new DatabaseBatchStore(databases.connection(properties.batching().database()), batchesTable());
    }

    /** An application whose jobs all run at once gets no tables. */
    boolean areNeeded() {
        return inUse().anyMatch(settings -> !Set.of("sync", "null").contains(settings.driver()));
    }

    @Override
    public List<ComponentTable> tables() {
        if (!areNeeded()) {
            return List.of();
        }
        Map<List<String>, ComponentTable> jobs = new LinkedHashMap<>();
        inUse().filter(settings -> settings.driver().equals("database"))
                .map(settings -> DatabaseQueue.table(settings.connection(), jobsTable(settings)))
                .forEach(table -> jobs.put(List.of(String.valueOf(table.connection()), table.name()), table));
        List<ComponentTable> tables = new ArrayList<>(jobs.values());
        if (requireNonNullElse(properties.failed().driver(), "database").startsWith("database")) {
            tables.add(DatabaseFailedJobs.table(properties.failed().database(), failedTable()));
        }
        tables.addAll(DatabaseBatchStore.tables(properties.batching().database(), batchesTable()));
        return tables;
    }

    private Stream<QueueConnectionSettings> inUse() {
        return properties.connectionsInUse().stream()
                .map(properties.allConnections()::get)
                .filter(Objects::nonNull);
    }

    private String jobsTable(QueueConnectionSettings settings) {
        return requireNonNullElse(settings.table(), ownership.tableName("jobs"));
    }

    private String failedTable() {
        return requireNonNullElse(properties.failed().table(), ownership.tableName("failed_jobs"));
    }

    private String batchesTable() {
        return requireNonNullElse(properties.batching().table(), ownership.tableName("job_batches"));
    }
}
