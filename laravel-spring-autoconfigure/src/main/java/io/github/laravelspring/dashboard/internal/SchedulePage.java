package io.github.laravelspring.dashboard.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.schedule.ScheduledTask;
import io.github.laravelspring.schedule.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scheduled tasks with their last and next runs. */
record SchedulePage(Application application, DashboardLedger ledger) {

    Map<String, Object> data() {
        Instant nextMinute =
                application.clock().instant().truncatedTo(ChronoUnit.MINUTES).plus(Duration.ofMinutes(1));
        List<ScheduledTask> tasks =
                application.find(Scheduler.class).map(Scheduler::tasks).orElse(List.of());
        return Map.of("tasks", tasks.stream().map(task -> row(task, nextMinute)).toList());
    }

    private TaskRow row(ScheduledTask task, Instant from) {
        return new TaskRow(
                task.getName(),
                task.getExpression(),
                ledger.lastRun(task).orElse(null),
                task.nextRunDate(from).orElse(null));
    }

    record TaskRow(
            String name,
            String expression,
            @Nullable LastRun last,
            @Nullable Instant next) {}
}
