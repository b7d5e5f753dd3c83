package io.github.laravelspring.queue.worker;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.queue.internal.AfterResponse;
import io.github.laravelspring.queue.internal.QueueConnections;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.springframework.context.SmartLifecycle;

/** The workers of this process. They start after migrations, and stop before the data source and the brokers. */
public final class Workers implements SmartLifecycle {

    /** Below the web server's phases, so that requests end first. */
    private static final int PHASE = DEFAULT_PHASE - 4_096;

    private static final int MAX_CONCURRENCY = 10_000;

    private final WorkerServices services;
    private final Map<String, WorkerSettings> configured;
    private final Duration shutdownTimeout;
    private final BooleanSupplier maintenance;
    private final AfterResponse afterResponse;
    private final List<Worker> workers = new CopyOnWriteArrayList<>();
    private volatile boolean running;

    public Workers(
            WorkerServices services,
            Map<String, WorkerSettings> configured,
            Duration shutdownTimeout,
            BooleanSupplier maintenance,
            AfterResponse afterResponse) {
        this.services = services;
        this.configured = configured;
        this.shutdownTimeout = shutdownTimeout;
        this.maintenance = maintenance;
        this.afterResponse = afterResponse;
    }

    public List<Worker> all() {
        return List.copyOf(workers);
    }

    public boolean isInMaintenance() {
        return maintenance.getAsBoolean();
    }

    /** Starts a worker, which stops with the application at the latest. */
    public Worker launch(String name, WorkerSettings settings, WorkerLimits limits) {
        Worker worker = new Worker(name, services, resolved(name, settings), limits);
        workers.add(worker);
        worker.start();
        return worker;
    }

    public void dismiss(Worker worker) {
        worker.stop(shutdownTimeout);
        workers.remove(worker);
    }

    @Override
    public void start() {
        configured.forEach(this::resolved);
        running = true;
        WorkerLimits endless = new WorkerLimits(Long.MAX_VALUE, false, false, () -> false, maintenance);
        configured.forEach((name, settings) -> {
            if (services.connections().isStored(settings.connection())) {
                launch(name, settings, endless);
            }
        });
    }

    @Override
    public void stop() {
        long deadline = System.nanoTime() + shutdownTimeout.toNanos();
        workers.forEach(Worker::requestStop);
        Waiting.until(afterResponse::isIdle, shutdownTimeout);
        workers.forEach(worker -> worker.stop(Duration.ofNanos(deadline - System.nanoTime())));
        workers.clear();
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return PHASE;
    }

    private WorkerSettings resolved(String name, WorkerSettings settings) {
        if (settings.concurrency() < 1
                || settings.concurrency() > MAX_CONCURRENCY
                || settings.tries() < 0
                || settings.timeout().isNegative()
                || settings.sleep().toMillis() < 1) {
            throw new MisconfigurationException(
                    "A setting of the queue worker \"" + name + "\" is out of range.",
                    "Give it a concurrency from 1 to " + MAX_CONCURRENCY
                            + ", a sleep above 0, and no negative tries or timeout.");
        }
        QueueConnections connections = services.connections();
        List<String> queues = settings.queues().isEmpty() ? List.of(name) : settings.queues();
        return settings.on(
                connections.name(settings.connection()),
                queues.stream()
                        .map(queue -> connections.queue(settings.connection(), queue))
                        .toList());
    }
}
