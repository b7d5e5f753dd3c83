package io.github.laravelspring.dashboard.internal;

import io.github.laravelspring.queue.internal.QueueConnections;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** Knows which queues there are, and measures them. */
public record QueueDepths(QueueConnections connections, List<QueueName> configured) {

    private static final Duration SLOW_FAILURE = Duration.ofMillis(500);

    /** The queues that are configured here, are served by some worker, or have had a job. */
    List<QueueName> known(List<WorkerReport> workers, Activity recent) {
        Set<QueueName> names = new HashSet<>(configured);
        workers.forEach(worker ->
                worker.queues().forEach(queue -> names.add(new QueueName(worker.connection(), queue))));
        recent.queues().keySet().stream()
                .filter(key -> !key.equals(Activity.OTHERS))
                .forEach(key -> names.add(QueueName.ofKey(key)));
        return names.stream().sorted(Comparator.comparing(QueueName::key)).toList();
    }

    /** A connection that is slow to fail is asked only once, because each question would wait for its timeout. */
    List<Depth> measure(List<QueueName> queues) {
        Map<String, String> outages = new HashMap<>();
        List<Depth> depths = new ArrayList<>();
        for (QueueName queue : queues) {
            long start = System.nanoTime();
            String outage = outages.get(queue.connection());
            Depth depth = outage == null ? measure(queue) : new Depth(queue, null, outage);
            if (depth.problem() != null && System.nanoTime() - start > SLOW_FAILURE.toNanos()) {
                outages.put(queue.connection(), depth.problem());
            }
            depths.add(depth);
        }
        return depths;
    }

    private Depth measure(QueueName name) {
        try {
            return connections.isStored(name.connection())
                    ? new Depth(name, connections.driver(name.connection()).size(name.queue()), null)
                    : new Depth(name, null, null);
        } catch (RuntimeException failure) {
            return new Depth(
                    name,
                    null,
                    Str.limit(NestedExceptionUtils.getMostSpecificCause(failure).toString(), 200));
        }
    }

    /** The size is null if the connection keeps no jobs, or has a problem. */
    record Depth(
            QueueName name, @Nullable Long size, @Nullable String problem) {}
}
