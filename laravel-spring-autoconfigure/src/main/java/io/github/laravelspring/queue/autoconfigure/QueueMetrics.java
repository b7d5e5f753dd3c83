package io.github.laravelspring.queue.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.events.JobExceptionOccurred;
import io.github.laravelspring.queue.events.JobFailed;
import io.github.laravelspring.queue.events.JobProcessed;
import io.github.laravelspring.queue.internal.QueueEvents;
import io.github.laravelspring.queue.internal.RunningJob;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.List;
import java.util.function.Supplier;

/** Times attempts, counts failed jobs, and measures the queues that the configured workers serve. */
record QueueMetrics(QueueEvents events, LaravelQueueProperties properties, Supplier<QueueManager> queues)
        implements MeterBinder {

    @Override
    public void bindTo(MeterRegistry registry) {
        events.listen(
                JobProcessed.class,
                event -> time(registry, event.job(), event.job().isReleased() ? "released" : "success"));
        events.listen(JobExceptionOccurred.class, event -> time(registry, event.job(), "exception"));
        events.listen(
                JobFailed.class,
                event -> registry.counter("laravel.queue.failed", tags(event.job()))
                        .increment());
        properties.workers().forEach((name, worker) -> {
            String connection = requireNonNullElse(worker.connection(), properties.defaultConnection());
            for (String queue : worker.queues().isEmpty() ? List.of(name) : worker.queues()) {
                Gauge.builder("laravel.queue.size", () -> queues.get().size(connection, queue))
                        .tags("connection", connection, "queue", queue)
                        .register(registry);
            }
        });
    }

    private static void time(MeterRegistry registry, JobContext job, String outcome) {
        if (job instanceof RunningJob running) {
            registry.timer("laravel.queue.attempts", tags(job).and("outcome", outcome))
                    .record(running.elapsed());
        }
    }

    private static Tags tags(JobContext job) {
        return Tags.of("connection", job.connectionName(), "queue", job.queue(), "job", job.displayName());
    }
}
