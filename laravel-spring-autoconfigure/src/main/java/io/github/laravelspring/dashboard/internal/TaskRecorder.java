package io.github.laravelspring.dashboard.internal;

import io.github.laravelspring.schedule.ScheduledTask;
import io.github.laravelspring.schedule.ScheduledTaskFailed;
import io.github.laravelspring.schedule.ScheduledTaskFinished;
import io.github.laravelspring.schedule.ScheduledTaskStarting;
import io.github.laravelspring.schedule.TaskRun;
import io.github.laravelspring.support.Str;
import java.time.Clock;
import org.springframework.context.event.EventListener;

/** Writes the latest run of each scheduled task to the ledger. */
public final class TaskRecorder {

    private static final int MAX_OUTPUT = 2_000;

    private final DashboardLedger ledger;
    private final Clock clock;

    public TaskRecorder(DashboardLedger ledger, Clock clock) {
        this.ledger = ledger;
        this.clock = clock;
    }

    @EventListener
    void starting(ScheduledTaskStarting event) {
        ledger.record(event.task(), new LastRun(clock.instant(), null, 0, ""));
    }

    @EventListener
    void finished(ScheduledTaskFinished event) {
        ended(event.task(), event.run());
    }

    @EventListener
    void failed(ScheduledTaskFailed event) {
        ended(event.task(), event.run());
    }

    private void ended(ScheduledTask task, TaskRun run) {
        ledger.record(
                task,
                new LastRun(
                        clock.instant().minus(run.time()),
                        run.exitCode(),
                        run.time().toNanos() / 1_000,
                        Str.limit(run.output(), MAX_OUTPUT)));
    }
}
