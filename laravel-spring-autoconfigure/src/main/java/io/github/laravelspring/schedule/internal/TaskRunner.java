package io.github.laravelspring.schedule.internal;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.Lock;
import io.github.laravelspring.cache.store.FileStore;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.schedule.ScheduledTaskFailed;
import io.github.laravelspring.schedule.ScheduledTaskFinished;
import io.github.laravelspring.schedule.ScheduledTaskSkipped;
import io.github.laravelspring.schedule.ScheduledTaskStarting;
import io.github.laravelspring.schedule.Scheduler;
import io.github.laravelspring.schedule.TaskRun;
import io.github.laravelspring.support.Str;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.scheduling.TaskScheduler;

/** Runs one due task: its conditions, its locks, its hooks and its work. */
public final class TaskRunner {

    private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);

    /** How long the claim on a due time is kept, which is how far the nodes' clocks may differ. */
    private static final Duration CLAIM_LIFETIME = Duration.ofMinutes(30);

    private final Application application;
    private final Supplier<CacheRepository> cache;
    private final Supplier<TaskScheduler> timer;
    private final Duration lease;

    public TaskRunner(
            Application application, Supplier<CacheRepository> cache, Supplier<TaskScheduler> timer, Duration lease) {
        this.application = application;
        this.cache = cache;
        this.timer = timer;
        this.lease = lease;
    }

    /** Never throws, not even an error, which the task's future would hide. Empty when the task did not run. */
    Optional<TaskRun> runIfAllowed(TaskPlan plan, Instant due) {
        ExecutionScope scope = application.openScope();
        try (scope) {
            if (!plan.conditions.stream().allMatch(BooleanSupplier::getAsBoolean)) {
                return skip(plan, Level.DEBUG, "its condition is not met");
            }
            if (plan.oneServer
                    && !cache.get()
                            .lock(plan.lockName() + ":" + due.getEpochSecond(), CLAIM_LIFETIME)
                            .get()) {
                return skip(plan, Level.DEBUG, "another node has taken it");
            }
            return plan.overlapLimit == null ? Optional.of(run(plan)) : runAlone(plan, plan.overlapLimit);
        } catch (RuntimeException | Error failure) {
            report(plan, failure);
            return Optional.empty();
        }
    }

    public TaskRun run(TaskPlan plan) {
        guarded(plan, () -> application.context().publishEvent(new ScheduledTaskStarting(plan.task())));
        plan.before.forEach(hook -> guarded(plan, hook));
        TaskRun run = work(plan);
        plan.after.forEach(hook -> guarded(plan, () -> hook.accept(run)));
        guarded(
                plan,
                () -> application
                        .context()
                        .publishEvent(
                                run.successful()
                                        ? new ScheduledTaskFinished(plan.task(), run)
                                        : new ScheduledTaskFailed(plan.task(), run)));
        return run;
    }

    Lock overlapLock(TaskPlan plan) {
        return cache.get().lock(plan.lockName(), lease);
    }

    boolean hasSharedLocks() {
        return cache.get().getStore().isShared();
    }

    /** Files are shared by the processes of one machine alone. */
    boolean hasLocksAcrossNodes() {
        return hasSharedLocks() && !(cache.get().getStore() instanceof FileStore);
    }

    private Optional<TaskRun> runAlone(TaskPlan plan, Duration limit) {
        Lock lock = overlapLock(plan);
        if (!lock.get()) {
            return skip(plan, Level.INFO, "an earlier run is still at work");
        }
        Instant end = application.clock().instant().plus(limit);
        Duration interval = lease.dividedBy(3);
        Future<?> renewal = timer.get()
                .scheduleWithFixedDelay(
                        () -> guarded(plan, () -> {
                            if (application.clock().instant().isBefore(end)) {
                                lock.refresh();
                            }
                        }),
                        timer.get().getClock().instant().plus(interval),
                        interval);
        try {
            return Optional.of(run(plan));
        } finally {
            renewal.cancel(false);
            guarded(plan, lock::release);
        }
    }

    private TaskRun work(TaskPlan plan) {
        long started = System.nanoTime();
        try {
            CommandResult result = plan.work().call();
            if (!result.successful()) {
                LOG.error(
                        "The scheduled task \"{}\" ended with exit code {}. {}",
                        plan.name(),
                        result.exitCode(),
                        Str.limit(Str.squish(result.errorOutput()), 500));
            }
            return new TaskRun(
                    plan.name(),
                    result.exitCode(),
                    result.output() + result.errorOutput(),
                    Duration.ofNanos(System.nanoTime() - started),
                    null);
        } catch (Exception | Error failure) {
            report(plan, failure);
            return new TaskRun(
                    plan.name(), 1, failure.toString(), Duration.ofNanos(System.nanoTime() - started), failure);
        }
    }

    private Optional<TaskRun> skip(TaskPlan plan, Level level, String reason) {
        LOG.atLevel(level).log("The scheduled task \"{}\" is skipped: {}.", plan.name(), reason);
        application.context().publishEvent(new ScheduledTaskSkipped(plan.task(), reason));
        return Optional.empty();
    }

    private void guarded(TaskPlan plan, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error failure) {
            report(plan, failure);
        }
    }

    private void report(TaskPlan plan, Throwable failure) {
        Optional<Exceptions> exceptions = application.find(Exceptions.class);
        LOG.error("The scheduled task \"{}\" met an exception.", plan.name(), exceptions.isPresent() ? null : failure);
        exceptions.ifPresent(handler -> handler.report(failure));
    }
}
