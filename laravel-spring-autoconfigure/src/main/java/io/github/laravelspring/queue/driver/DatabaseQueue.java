package io.github.laravelspring.queue.driver;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.database.QueryException;
import io.github.laravelspring.database.Row;
import io.github.laravelspring.database.internal.JdbcExecutor;
import io.github.laravelspring.database.migration.ComponentTable;
import io.github.laravelspring.queue.QueueConsumer;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.queue.ReservedJob;
import io.github.laravelspring.support.FluentList;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Jobs in Laravel's table. A reserved row's {@code available_at} is the end of its lease, so that one range of one
 * index holds all that can be taken, however many jobs are delayed or running.
 */
public final class DatabaseQueue implements QueueDriver {

    private static final int ROWS_PER_INSERT = 200;
    private static final int DEADLOCK_ATTEMPTS = 5;

    private final DatabaseConnection database;
    private final String table;
    private final Duration retryAfter;
    private final Clock clock;
    private final Runnable ownershipCheck;
    private final Set<TableConsumer> consumers = ConcurrentHashMap.newKeySet();

    /** The check runs before a worker takes its first job. */
    public DatabaseQueue(
            DatabaseConnection database, String table, Duration retryAfter, Clock clock, Runnable ownershipCheck) {
        this.database = database;
        this.table = table;
        this.retryAfter = retryAfter;
        this.clock = clock;
        this.ownershipCheck = ownershipCheck;
    }

    public static ComponentTable table(@Nullable String connection, String name) {
        return new ComponentTable(connection, name, table -> {
            table.id();
            table.string("queue");
            table.longText("payload");
            table.unsignedInteger("attempts");
            table.bigInteger("reserved_at").nullable();
            table.bigInteger("available_at");
            table.bigInteger("created_at");
            table.index("queue", "available_at", "id");
        });
    }

    @Override
    public void push(String queue, List<String> payloads, Duration delay) {
        long now = now();
        long availableAt = after(delay);
        List<Map<String, Object>> rows = payloads.stream()
                .map(payload -> Map.<String, Object>of(
                        "queue",
                        queue,
                        "payload",
                        payload,
                        "attempts",
                        0,
                        "available_at",
                        availableAt,
                        "created_at",
                        now))
                .toList();
        if (rows.size() <= ROWS_PER_INSERT) {
            database.table(table).insert(rows);
        } else {
            database.transaction(() -> FluentList.make(rows)
                    .chunk(ROWS_PER_INSERT)
                    .forEach(chunk -> database.table(table).insert(chunk)));
        }
        if (delay.isZero() && !consumers.isEmpty()) {
            database.afterCommit(() -> wakeConsumersOf(queue));
        }
    }

    @Override
    public QueueConsumer consume(List<String> queues, int concurrency) {
        TableConsumer consumer = new TableConsumer(queues);
        consumers.add(consumer);
        return consumer;
    }

    @Override
    public long size(String queue) {
        return database.table(table).where("queue", queue).count();
    }

    @Override
    public long clear(String queue) {
        return database.table(table).where("queue", queue).delete();
    }

    @Override
    public boolean joinsTransaction() {
        return database.inTransaction();
    }

    private void wakeConsumersOf(String queue) {
        consumers.stream().filter(consumer -> consumer.queues.contains(queue)).forEach(TableConsumer::wake);
    }

    private List<ReservedJob> take(String queue, int limit) {
        return switch (database.getDriver()) {
            case PGSQL -> takeInOneStatement(queue, limit);
            case MYSQL, MARIADB -> takeUnderRowLocks(queue, limit);
            case SQLITE, H2 -> takeOptimistically(queue, limit);
        };
    }

    private List<ReservedJob> takeInOneStatement(String queue, int limit) {
        String sql = """
                with taken as (
                    update %1$s set attempts = attempts + 1, reserved_at = ?, available_at = ?
                    where id = any(array(
                        select id from %1$s where queue = ? and available_at <= ?
                        order by available_at, id limit %2$d for update skip locked))
                    returning id, payload, attempts)
                select * from taken order by id""".formatted(JdbcExecutor.of(database).grammar().wrap(table), limit);
        return database.select(sql, now(), after(retryAfter), queue, now()).stream()
                .map(row -> reserved(queue, row, 0))
                .toList();
    }

    /** At the default isolation, the gap locks of two workers would deadlock as each moves its rows in the index. */
    private List<ReservedJob> takeUnderRowLocks(String queue, int limit) {
        TransactionTemplate transaction = new TransactionTemplate(new JdbcTransactionManager(database.getDataSource()));
        transaction.setIsolationLevel(TransactionDefinition.ISOLATION_READ_COMMITTED);
        return requireNonNull(transaction.execute(status -> {
            List<ReservedJob> jobs = due(queue, limit).skipLocked().get().stream()
                    .map(row -> reserved(queue, row, 1))
                    .toList();
            if (!jobs.isEmpty()) {
                rows(jobs).increment("attempts", 1, lease());
            }
            return jobs;
        }));
    }

    /** Looking first keeps an idle worker from taking SQLite's write lock. */
    private List<ReservedJob> takeOptimistically(String queue, int limit) {
        if (due(queue, 1).get().isEmpty()) {
            return List.of();
        }
        return database.transaction(() -> due(queue, limit).get().stream()
                .map(row -> reserved(queue, row, 1))
                .filter(job -> rows(List.of(job))
                                .where("attempts", job.attempts() - 1)
                                .where("available_at", "<=", now())
                                .increment("attempts", 1, lease())
                        == 1)
                .toList());
    }

    private QueryBuilder due(String queue, int limit) {
        QueryBuilder due = database.table(table)
                .select("id", "payload", "attempts")
                .where("queue", queue)
                .where("available_at", "<=", now());
        // H2 sorts the whole queue unless the order starts with the queue, and MariaDB sorts it if the order does.
        QueryBuilder byQueue = database.getDriver() == DatabaseDriver.H2 ? due.orderBy("queue") : due;
        return byQueue.orderBy("available_at").orderBy("id").limit(limit);
    }

    private QueryBuilder rows(List<ReservedJob> jobs) {
        return database.table(table)
                .whereIn("id", jobs.stream().map(ReservedJob::receipt).toList());
    }

    /** The job's row, unless it was released or another worker has taken it since. */
    private QueryBuilder held(ReservedJob job) {
        return rows(List.of(job)).where("attempts", job.attempts()).whereNotNull("reserved_at");
    }

    private Map<String, Long> lease() {
        return Map.of("reserved_at", now(), "available_at", after(retryAfter));
    }

    private long now() {
        return clock.instant().getEpochSecond();
    }

    /** Rounded up to the table's whole seconds, so that nothing happens early. */
    private long after(Duration delay) {
        return delay.isZero()
                ? now()
                : clock.instant().plus(delay).plusMillis(999).getEpochSecond();
    }

    private static ReservedJob reserved(String queue, Row row, int uncounted) {
        return new ReservedJob(
                queue,
                row.require("payload", String.class),
                row.require("attempts", Integer.class) + uncounted,
                row.require("id", Long.class));
    }

    private static <T> T retryingDeadlocks(Supplier<T> statement) {
        for (int attempt = 1; ; attempt++) {
            try {
                return statement.get();
            } catch (QueryException failure) {
                if (attempt == DEADLOCK_ATTEMPTS || !failure.isConcurrencyError()) {
                    throw failure;
                }
            }
        }
    }

    private final class TableConsumer implements QueueConsumer {

        private final List<String> queues;
        private final BlockingQueue<Boolean> signal = new LinkedBlockingQueue<>(1);
        private boolean checked;

        TableConsumer(List<String> queues) {
            this.queues = queues;
        }

        @Override
        public List<ReservedJob> reserve(int limit, Duration wait) {
            if (!checked) {
                ownershipCheck.run();
                checked = true;
            }
            for (String queue : queues) {
                List<ReservedJob> jobs = retryingDeadlocks(() -> take(queue, limit));
                if (!jobs.isEmpty()) {
                    return jobs;
                }
            }
            try {
                signal.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
            return List.of();
        }

        @Override
        public void renew(List<ReservedJob> jobs) {
            jobs.forEach(job -> retryingDeadlocks(() -> held(job).update(lease())));
        }

        @Override
        public void delete(List<ReservedJob> jobs) {
            retryingDeadlocks(() -> rows(jobs).delete());
        }

        @Override
        public void release(ReservedJob job, String payload, int attempts, Duration delay) {
            Map<String, @Nullable Object> values =
                    new HashMap<>(Map.of("payload", payload, "attempts", attempts, "available_at", after(delay)));
            values.put("reserved_at", null);
            retryingDeadlocks(() -> held(job).update(values));
            wakeConsumersOf(job.queue());
        }

        @Override
        public void wake() {
            signal.offer(true);
        }

        @Override
        public void close() {
            consumers.remove(this);
        }
    }
}
