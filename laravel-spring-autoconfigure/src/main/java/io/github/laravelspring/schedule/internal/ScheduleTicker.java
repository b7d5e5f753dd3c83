package io.github.laravelspring.schedule.internal;

import io.github.laravelspring.schedule.TaskRun;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.TaskScheduler;

/** Looks at the clock every second. After a pause it starts the present minute's tasks, and makes up for no earlier one. */
public final class ScheduleTicker implements SmartLifecycle {

    private static final Duration SECOND = Duration.ofSeconds(1);

    /** A timer may wake a moment early, and would then see the same second twice. */
    private static final Duration MARGIN = Duration.ofMillis(50);

    /** A clock that goes back by more has been corrected. After a smaller step, the times that come again do not run again. */
    private static final Duration LONGEST_STEP_BACK = Duration.ofHours(3);

    private final DefaultScheduler scheduler;
    private final Supplier<TaskScheduler> timer;
    private final Clock clock;
    private final BooleanSupplier automatic;
    private final Set<CompletableFuture<?>> running = ConcurrentHashMap.newKeySet();
    private @Nullable Future<?> ticks;
    private Instant last = Instant.MIN;

    public ScheduleTicker(
            DefaultScheduler scheduler, Supplier<TaskScheduler> timer, Clock clock, BooleanSupplier automatic) {
        this.scheduler = scheduler;
        this.timer = timer;
        this.clock = clock;
        this.automatic = automatic;
    }

    /** The minute in which it starts has begun already, so its tasks are left to whoever ran before. */
    @Override
    public synchronized void start() {
        if (ticks == null) {
            last = clock.instant().truncatedTo(ChronoUnit.SECONDS);
            ticks = timer.get()
                    .schedule(
                            this::tick,
                            context -> context.getClock()
                                    .instant()
                                    .truncatedTo(ChronoUnit.SECONDS)
                                    .plus(SECOND)
                                    .plus(MARGIN));
        }
    }

    @Override
    public synchronized void stop() {
        if (ticks != null) {
            ticks.cancel(false);
            ticks = null;
        }
    }

    /** Spring waits for the running tasks, up to its shutdown timeout, before it closes what they use. */
    @Override
    public void stop(Runnable stopped) {
        stop();
        CompletableFuture<?> unused = idle().whenComplete((done, failure) -> stopped.run());
    }

    @Override
    public synchronized boolean isRunning() {
        return ticks != null;
    }

    @Override
    public boolean isAutoStartup() {
        return !scheduler.plans().isEmpty() && automatic.getAsBoolean();
    }

    /** Completes when the tasks that have been started have ended. */
    public CompletableFuture<Void> idle() {
        return CompletableFuture.allOf(running.toArray(CompletableFuture[]::new));
    }

    /** Starts the present minute's tasks, as a call from a system's cron does. */
    public synchronized CompletableFuture<List<TaskRun>> startPresentMinute() {
        CompletableFuture<List<TaskRun>> runs =
                scheduler.start(clock.instant().truncatedTo(ChronoUnit.MINUTES), plan -> true);
        running.add(runs);
        return runs;
    }

    private synchronized void tick() {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        if (now.plus(LONGEST_STEP_BACK).isBefore(last)) {
            last = now;
        }
        if (ticks == null || !now.isAfter(last)) {
            return;
        }
        Instant minute = now.truncatedTo(ChronoUnit.MINUTES);
        if (minute.isAfter(last)) {
            running.add(scheduler.start(minute, plan -> plan.repeatSeconds == 0));
        }
        // A tick that comes late still starts the tasks of the intervals that it is in.
        scheduler.plans().stream()
                .filter(plan -> plan.repeatSeconds > 0)
                .collect(Collectors.groupingBy(plan -> now.minusSeconds(now.getEpochSecond() % plan.repeatSeconds)))
                .forEach((due, plans) -> {
                    if (due.isAfter(last)) {
                        running.add(scheduler.start(due, plans::contains));
                    }
                });
        running.removeIf(CompletableFuture::isDone);
        last = now;
    }
}
