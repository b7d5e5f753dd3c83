package io.github.laravelspring.queue.driver;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.migration.ComponentTable;
import io.github.laravelspring.queue.FailedJob;
import io.github.laravelspring.queue.FailedJobs;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Failed jobs in Laravel's table. */
public final class DatabaseFailedJobs implements FailedJobs {

    private static final int MAX_TRACE_LENGTH = 100_000;
    private static final int PAGE_SIZE = 200;

    private final DatabaseConnection database;
    private final String table;
    private final Clock clock;

    public DatabaseFailedJobs(DatabaseConnection database, String table, Clock clock) {
        this.database = database;
        this.table = table;
        this.clock = clock;
    }

    public static ComponentTable table(@Nullable String connection, String name) {
        return new ComponentTable(connection, name, table -> {
            table.id();
            table.string("uuid").unique();
            table.text("connection");
            table.text("queue");
            table.longText("payload");
            table.longText("exception");
            table.timestamp("failed_at").useCurrent();
        });
    }

    @Override
    public void log(String uuid, String connection, String queue, String payload, Throwable exception) {
        StringWriter trace = new StringWriter();
        exception.printStackTrace(new PrintWriter(trace));
        Map<String, Object> row = Map.of(
                "uuid", storable(uuid),
                "connection", connection,
                "queue", queue,
                "payload", storable(payload),
                "exception", storable(StringUtils.truncate(trace.toString(), MAX_TRACE_LENGTH)),
                "failed_at", clock.instant());
        // Deleting only what is there takes no gap lock on MySQL, where two failures would deadlock on one.
        Optional<FailedJob> earlier = find(uuid);
        database.transaction(3, () -> {
            earlier.ifPresent(this::forget);
            database.table(table).insert(row);
        });
    }

    @Override
    public Stream<FailedJob> all() {
        long last = requireNonNullElse(database.table(table).max("id", Long.class), 0L);
        return Stream.iterate(
                        page(0, last),
                        page -> !page.isEmpty(),
                        page -> page(page.get(page.size() - 1).id(), last))
                .flatMap(List::stream);
    }

    @Override
    public Optional<FailedJob> find(String uuid) {
        return Optional.ofNullable(
                database.table(table).where("uuid", storable(uuid)).first(FailedJob.class));
    }

    @Override
    public long count() {
        return database.table(table).count();
    }

    @Override
    public List<FailedJob> latest(long beforeId, int limit) {
        return database.table(table)
                .where("id", "<", beforeId)
                .orderByDesc("id")
                .limit(limit)
                .get(FailedJob.class);
    }

    @Override
    public boolean forget(FailedJob job) {
        return database.table(table).delete(job.id()) > 0;
    }

    @Override
    public int prune(Instant before) {
        return database.table(table).where("failed_at", "<", before).delete();
    }

    @Override
    public int flush() {
        return database.table(table).delete();
    }

    private List<FailedJob> page(long after, long last) {
        return database.table(table)
                .where("id", ">", after)
                .where("id", "<=", last)
                .orderBy("id")
                .limit(PAGE_SIZE)
                .get(FailedJob.class);
    }

    /** PostgreSQL's text cannot hold the null character. */
    private static String storable(String text) {
        return text.replace("\0", "\\u0000");
    }
}
