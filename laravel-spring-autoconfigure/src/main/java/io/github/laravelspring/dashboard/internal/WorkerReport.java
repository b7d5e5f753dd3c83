package io.github.laravelspring.dashboard.internal;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * A worker's last sign of life.
 *
 * @param process tells its process from all others
 * @param validUntil when it counts as gone unless it reports again
 */
record WorkerReport(
        String process,
        String host,
        String name,
        String connection,
        List<String> queues,
        int concurrency,
        int running,
        boolean paused,
        Map<String, String> problems,
        Instant validUntil) {

    boolean serves(QueueName queue) {
        return connection.equals(queue.connection()) && queues.contains(queue.queue());
    }
}
