package io.github.laravelspring.database.migration;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.QueryExecuted;
import io.github.laravelspring.database.schema.SchemaBuilder;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.Internal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/**
 * Runs migrations. Nodes that migrate at once take turns, so each migration runs once. It is immutable: an option
 * gives a new migrator.
 */
public final class Migrator {

    private record Options(@Nullable String connection, boolean pretend, Consumer<MigrationResult> listener) {}

    private final Application application;
    private final DatabaseManager databases;
    private final TableOwnership ownership;
    private final Options options;

    @Internal
    public Migrator(Application application, DatabaseManager databases, TableOwnership ownership) {
        this(application, databases, ownership, new Options(null, false, result -> {}));
    }

    private Migrator(Application application, DatabaseManager databases, TableOwnership ownership, Options options) {
        this.application = application;
        this.databases = databases;
        this.ownership = ownership;
        this.options = options;
    }

    /** Migrates a named connection; null is the default one. */
    @CheckReturnValue
    public Migrator on(@Nullable String connection) {
        return with(new Options(connection, options.pretend(), options.listener()));
    }

    /** Changes nothing, and reports the SQL that it would run. */
    @CheckReturnValue
    public Migrator pretending(boolean pretend) {
        return with(new Options(options.connection(), pretend, options.listener()));
    }

    /** Tells the listener of each migration as it finishes. */
    @CheckReturnValue
    public Migrator reportingTo(Consumer<MigrationResult> listener) {
        return with(new Options(options.connection(), options.pretend(), listener));
    }

    /** Runs what is pending, as one batch. */
    public List<MigrationResult> migrate() {
        return exclusively(() -> runPending(false));
    }

    /** Runs what is pending, each as a batch of its own. */
    public List<MigrationResult> migrateStepwise() {
        return exclusively(() -> runPending(true));
    }

    /** Migrates, and if the database had no tables before, runs {@code fill} while other nodes still wait. */
    public List<MigrationResult> migrateAndIfNew(Runnable fill) {
        return exclusively(() -> {
            boolean isNew = schema().getTableListing().stream().allMatch(ownership.migrationsTable()::equals);
            List<MigrationResult> results = runPending(false);
            if (isNew) {
                fill.run();
            }
            return results;
        });
    }

    /** Drops every table, whoever made it, and migrates. */
    public List<MigrationResult> fresh() {
        Assert.state(!options.pretend(), "Dropping every table cannot be pretended.");
        ownership.verifyMayWipe(connection());
        return exclusively(() -> {
            schema().dropAllTables();
            return runPending(false);
        });
    }

    /** Undoes the last batch. */
    public List<MigrationResult> rollback() {
        return undo(batches -> inBatch(batches, lastBatch(batches)));
    }

    /** Undoes the last migrations, whatever their batches. */
    public List<MigrationResult> rollback(int steps) {
        return undo(batches -> batches.keySet().stream()
                .skip(Math.max(0, batches.size() - steps))
                .toList());
    }

    public List<MigrationResult> rollbackBatch(int batch) {
        return undo(batches -> inBatch(batches, batch));
    }

    public List<MigrationResult> reset() {
        return rollback(Integer.MAX_VALUE);
    }

    public List<MigrationStatus> status() {
        ownership.verify(connection());
        Map<String, Integer> batches = records().batches();
        return migrations().values().stream()
                .filter(migration -> batches.containsKey(migration.name())
                        || !(migration instanceof ComponentTableMigration)
                        || migration.shouldRun())
                .map(migration -> new MigrationStatus(migration.name(), batches.get(migration.name())))
                .toList();
    }

    private List<MigrationResult> runPending(boolean stepwise) {
        MigrationRecords records = records();
        if (!options.pretend()) {
            records.createIfMissing();
        }
        Map<String, Integer> batches = records.batches();
        List<MigrationResult> results = new ArrayList<>();
        for (Migration migration : migrations().values()) {
            if (!batches.containsKey(migration.name()) && migration.shouldRun()) {
                int batch = lastBatch(batches) + 1 + (stepwise ? results.size() : 0);
                results.add(run(migration, migration::up, () -> records.add(migration.name(), batch)));
            }
        }
        return results;
    }

    private List<MigrationResult> undo(Function<Map<String, Integer>, List<String>> choice) {
        return exclusively(() -> {
            MigrationRecords records = records();
            Map<String, Migration> known = migrations();
            Deque<Migration> newestFirst = new ArrayDeque<>();
            for (String name : choice.apply(records.batches())) {
                Migration migration = known.get(name);
                if (migration == null) {
                    throw new MigrationException(
                            "Nothing was rolled back: " + name + " has run, but this app no longer has it.", null);
                }
                newestFirst.push(migration);
            }
            return newestFirst.stream()
                    .map(migration -> run(migration, migration::down, () -> records.remove(migration.name())))
                    .toList();
        });
    }

    private MigrationResult run(Migration migration, Runnable change, Runnable record) {
        DatabaseConnection target = databases.connection(
                requireNonNullElse(migration.connection(), connection().getName()));
        Runnable onTarget = () -> databases.usingConnection(target.getName(), change);
        Runnable recorded = () -> {
            onTarget.run();
            record.run();
        };
        long start = System.nanoTime();
        List<QueryExecuted> pretended = List.of();
        try {
            if (options.pretend()) {
                pretended = databases.pretend(onTarget);
            } else if (target.getDriver() == DatabaseDriver.PGSQL && migration.withinTransaction()) {
                target.transaction(recorded);
            } else {
                recorded.run();
            }
        } catch (RuntimeException failure) {
            throw new MigrationException(
                    "The migration " + migration.name() + " failed: " + failure.getMessage(), failure);
        }
        MigrationResult result =
                new MigrationResult(migration.name(), Duration.ofNanos(System.nanoTime() - start), pretended);
        options.listener().accept(result);
        return result;
    }

    private List<MigrationResult> exclusively(Supplier<List<MigrationResult>> work) {
        Supplier<List<MigrationResult>> verified = () -> {
            ownership.verify(connection());
            return work.get();
        };
        return options.pretend() ? verified.get() : MigrationLock.holding(connection(), verified);
    }

    private static int lastBatch(Map<String, Integer> batches) {
        return batches.values().stream().max(Comparator.naturalOrder()).orElse(0);
    }

    private static List<String> inBatch(Map<String, Integer> batches, int batch) {
        return batches.entrySet().stream()
                .filter(ran -> ran.getValue() == batch)
                .map(Map.Entry::getKey)
                .toList();
    }

    private Map<String, Migration> migrations() {
        return new MigrationFinder(application, databases).find();
    }

    private MigrationRecords records() {
        return new MigrationRecords(connection(), ownership.migrationsTable());
    }

    private SchemaBuilder schema() {
        return new SchemaBuilder(connection());
    }

    private DatabaseConnection connection() {
        return databases.connection(options.connection());
    }

    private Migrator with(Options changed) {
        return new Migrator(application, databases, ownership, changed);
    }
}
