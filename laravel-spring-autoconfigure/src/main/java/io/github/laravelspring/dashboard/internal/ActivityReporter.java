package io.github.laravelspring.dashboard.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.queue.worker.Worker;
import io.github.laravelspring.queue.worker.Workers;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Writes this process's workers and counts to the ledger at intervals, off the threads that run jobs. */
public final class ActivityReporter implements SmartLifecycle {

    private static final Log LOG = LogFactory.getLog(ActivityReporter.class);

    /** Below the workers' phase, so that their last jobs are reported. */
    private static final int PHASE = DEFAULT_PHASE - 8_192;

    /** Allows for a slow store, and for clocks that differ. */
    private static final Duration GRACE = Duration.ofSeconds(20);

    private final String process = UUID.randomUUID().toString();
    private final Application application;
    private final Duration interval;
    private final DashboardLedger ledger;
    private final QueueDepths depths;

    private final PendingActivity pending;
    private volatile @Nullable ScheduledExecutorService timer;
    private boolean listed;
    private boolean failing;

    public ActivityReporter(
            Application application,
            Duration interval,
            DashboardLedger ledger,
            QueueDepths depths,
            PendingActivity pending) {
        this.application = application;
        this.interval = interval;
        this.ledger = ledger;
        this.depths = depths;

        this.pending = pending;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Shutting the timer down cancels it.
    public void start() {
        CustomizableThreadFactory threads = new CustomizableThreadFactory("dashboard-");
        threads.setDaemon(true);
        ScheduledExecutorService started = Executors.newSingleThreadScheduledExecutor(threads);
        started.scheduleWithFixedDelay(
                () -> guarded(() -> {
                    report();
                    sampleDepths();
                }),
                interval.toMillis(),
                interval.toMillis(),
                TimeUnit.MILLISECONDS);
        timer = started;
    }

    @Override
    public void stop() {
        Optional.ofNullable(timer).ifPresent(ScheduledExecutorService::shutdown);
        timer = null;
        guarded(this::report);
    }

    @Override
    public boolean isRunning() {
        return timer != null;
    }

    @Override
    public int getPhase() {
        return PHASE;
    }

    private void report() {
        // As a dependency, the workers would start before this phase and stop after it.
        Workers workers = application.make(Workers.class);
        List<WorkerReport> reports = workers.all().stream().map(this::describe).toList();
        if (listed || !reports.isEmpty()) {
            ledger.replaceWorkers(process, reports);
            listed = !reports.isEmpty();
        }
        pending.drainTo(ledger::add);
    }

    private void sampleDepths() {
        if ((application.runningInConsole() && !listed) || !ledger.claimMinute()) {
            return;
        }
        Activity recent = ledger.lastHour().values().stream().reduce(Activity.NONE, Activity::plus);
        Map<String, Long> sizes = new TreeMap<>();
        for (QueueDepths.Depth depth : depths.measure(depths.known(ledger.workers(), recent))) {
            Optional.ofNullable(depth.size())
                    .ifPresent(size -> sizes.put(depth.name().key(), size));
        }
        ledger.add(new Activity(Map.of(), Map.of(), sizes));
    }

    private WorkerReport describe(Worker worker) {
        return new WorkerReport(
                process,
                ManagementFactory.getRuntimeMXBean().getName(),
                worker.name(),
                depths.connections().name(worker.settings().connection()),
                worker.settings().queues(),
                worker.settings().concurrency(),
                worker.runningJobs(),
                worker.isPaused(),
                worker.problems(),
                application.clock().instant().plus(interval.multipliedBy(2)).plus(GRACE));
    }

    private synchronized void guarded(Runnable work) {
        ExecutionScope scope = application.openScope();
        try (scope) {
            work.run();
            failing = false;
        } catch (RuntimeException failure) {
            if (!failing) {
                LOG.warn("Cannot report to the queue dashboard. Jobs are not affected.", failure);
            }
            failing = true;
        }
    }
}
