package io.github.laravelspring.queue.driver;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.database.Row;
import io.github.laravelspring.database.migration.ComponentTable;
import io.github.laravelspring.queue.internal.BatchState;
import io.github.laravelspring.queue.internal.BatchStore;
import io.github.laravelspring.queue.internal.MemberOutcome;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Batches in Laravel's table, beside a second one that holds how each job ended. */
public final class DatabaseBatchStore implements BatchStore {

    private static final int DEADLOCK_ATTEMPTS = 10;
    private static final JsonMapper JSON = new JsonMapper();

    private final DatabaseConnection database;
    private final String table;

    public DatabaseBatchStore(DatabaseConnection database, String table) {
        this.database = database;
        this.table = table;
    }

    public static List<ComponentTable> tables(@Nullable String connection, String name) {
        ComponentTable batches = new ComponentTable(connection, name, table -> {
            table.string("id").primary();
            table.string("name");
            table.integer("total_jobs");
            table.integer("pending_jobs");
            table.integer("failed_jobs");
            table.longText("failed_job_ids");
            table.mediumText("options").nullable();
            table.bigInteger("cancelled_at").nullable();
            table.bigInteger("created_at");
            table.bigInteger("finished_at").nullable();
        });
        ComponentTable members = new ComponentTable(connection, name + "_members", table -> {
            table.string("batch_id", 64);
            table.string("job_id", 64);
            table.string("outcome", 16);
            table.primary("batch_id", "job_id");
        });
        return List.of(batches, members);
    }

    @Override
    public void create(BatchState batch) {
        Map<String, @Nullable Object> row = changeableColumns(batch);
        row.put("id", batch.id());
        row.put("name", batch.name());
        row.put("options", batch.options());
        row.put("created_at", batch.createdAt().getEpochSecond());
        database.table(table).insert(row);
    }

    @Override
    public Optional<BatchState> find(String id) {
        // PostgreSQL refuses the character, and an id often comes from a URL.
        return id.indexOf('\0') >= 0 ? Optional.empty() : read(batch(id));
    }

    @Override
    public <T> Optional<T> change(String id, Function<Locked, T> change) {
        return database.transaction(
                DEADLOCK_ATTEMPTS,
                () -> read(batch(id).lockForUpdate()).map(LockedRow::new).map(change));
    }

    @Override
    public List<BatchState> latest(int limit) {
        return database.table(table).orderByDesc("created_at").orderByDesc("id").limit(limit).get().stream()
                .map(DatabaseBatchStore::stateOf)
                .toList();
    }

    @Override
    public void delete(String id) {
        database.transaction(
                DEADLOCK_ATTEMPTS, () -> batch(id).delete() + members(id).delete());
    }

    @Override
    public int prune(Kind kind, Instant before) {
        long time = before.getEpochSecond();
        QueryBuilder due = switch (kind) {
            case FINISHED -> database.table(table).where("finished_at", "<", time);
            case UNFINISHED -> database.table(table).whereNull("finished_at").where("created_at", "<", time);
            case CANCELLED -> database.table(table).whereNotNull("cancelled_at").where("created_at", "<", time);
        };
        List<String> ids = due.pluck("id", String.class);
        ids.forEach(this::delete);
        return ids.size();
    }

    @Override
    public boolean isShared() {
        return true;
    }

    private QueryBuilder batch(String id) {
        return database.table(table).where("id", id);
    }

    private QueryBuilder members(String id) {
        return database.table(table + "_members").where("batch_id", id);
    }

    private static Optional<BatchState> read(QueryBuilder query) {
        return Optional.ofNullable(query.first()).map(DatabaseBatchStore::stateOf);
    }

    private static BatchState stateOf(Row row) {
        return new BatchState(
                row.require("id", String.class),
                row.require("name", String.class),
                row.require("total_jobs", Integer.class),
                row.require("pending_jobs", Integer.class),
                List.of(JSON.readValue(row.require("failed_job_ids", String.class), String[].class)),
                row.require("options", String.class),
                Instant.ofEpochSecond(row.require("created_at", Long.class)),
                time(row.get("cancelled_at", Long.class)),
                time(row.get("finished_at", Long.class)));
    }

    private static Map<String, @Nullable Object> changeableColumns(BatchState batch) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("total_jobs", batch.totalJobs());
        row.put("pending_jobs", batch.pendingJobs());
        row.put("failed_jobs", batch.failedJobIds().size());
        row.put("failed_job_ids", JSON.writeValueAsString(batch.failedJobIds()));
        row.put("cancelled_at", seconds(batch.cancelledAt()));
        row.put("finished_at", seconds(batch.finishedAt()));
        return row;
    }

    private static @Nullable Instant time(@Nullable Long seconds) {
        return seconds == null ? null : Instant.ofEpochSecond(seconds);
    }

    private static @Nullable Long seconds(@Nullable Instant time) {
        return time == null ? null : time.getEpochSecond();
    }

    private final class LockedRow implements Locked {

        private final BatchState state;

        LockedRow(BatchState state) {
            this.state = state;
        }

        @Override
        public BatchState state() {
            return state;
        }

        @Override
        public void save(BatchState changed) {
            batch(state.id()).update(changeableColumns(changed));
        }

        @Override
        public @Nullable MemberOutcome outcomeOf(String jobId) {
            String outcome = members(state.id()).where("job_id", jobId).value("outcome", String.class);
            return outcome == null ? null : MemberOutcome.valueOf(outcome);
        }

        @Override
        public void record(String jobId, MemberOutcome outcome) {
            database.table(table + "_members")
                    .upsert(
                            List.of(Map.of("batch_id", state.id(), "job_id", jobId, "outcome", outcome.name())),
                            List.of("batch_id", "job_id"));
        }

        @Override
        public boolean hasSkippedJobs() {
            return members(state.id())
                    .where("outcome", MemberOutcome.SKIPPED.name())
                    .exists();
        }
    }
}
