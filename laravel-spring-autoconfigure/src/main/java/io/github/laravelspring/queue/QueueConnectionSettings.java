package io.github.laravelspring.queue;

import io.github.laravelspring.support.Internal;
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
 * @param connection the database connection, or the name of a connection factory or SQS client bean
 * @param table the database driver's table, if not "jobs"
 * @param prefix what starts the names of Redis keys, RabbitMQ queues and tubes, if not the application's name; on SQS
 *     nothing by default, and it may be the URL of the account's queues
 * @param suffix what ends the names of SQS queues, before any ".fifo"
 * @param host the Beanstalkd server, or the absolute path of its Unix socket
 * @param port that server's port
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
        @DefaultValue("") String suffix,
        @DefaultValue("127.0.0.1") String host,
        @DefaultValue("11300") int port,
        @DefaultValue Map<String, String> options) {

    /** Spring calls this. Later releases may add components. */
    @Internal
    public QueueConnectionSettings {}
}
