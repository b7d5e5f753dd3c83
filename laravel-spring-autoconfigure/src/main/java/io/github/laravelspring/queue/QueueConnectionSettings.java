package io.github.laravelspring.queue;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings of one queue connection.
 *
 * @param driver what keeps the jobs; the connection's name if left out
 * @param queue the queue for jobs that name none
 * @param retryAfter how long after its worker's last sign of life a job is delivered again
 * @param afterCommit whether jobs wait for the transaction that dispatches them
 * @param connection the database connection, or the name of the Redis or RabbitMQ connection factory bean
 * @param table the database driver's table, if not "jobs"
 * @param prefix what starts the names of Redis keys and RabbitMQ queues, if not the application's name
 * @param options settings for a driver of the application's own
 */
public record QueueConnectionSettings(
        String driver,
        @DefaultValue("default") String queue,

        @DefaultValue("90s") @DurationUnit(ChronoUnit.SECONDS)
        Duration retryAfter,

        @DefaultValue("true") boolean afterCommit,
        @Nullable String connection,
        @Nullable String table,
        @Nullable String prefix,
        @DefaultValue Map<String, String> options) {}
