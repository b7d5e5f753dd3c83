package io.github.laravelspring.schedule.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.schedule.internal.DefaultScheduler;
import io.github.laravelspring.schedule.internal.TaskPlan;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Lists the tasks. */
public final class ScheduleListCommand extends Command {

    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm VV", Locale.ROOT);

    @Override
    public String signature() {
        return "schedule:list";
    }

    @Override
    public String description() {
        return "List the scheduled tasks and their next runs";
    }

    void handle(DefaultScheduler scheduler, Application application) {
        if (scheduler.plans().isEmpty()) {
            info("No task is scheduled.");
            return;
        }
        table(
                List.of("When", "Task", "Next run"),
                scheduler.plans().stream()
                        .map(plan -> List.of(
                                plan.cron() + (plan.repeatSeconds == 0 ? "" : ", every " + plan.repeatSeconds + " s"),
                                plan.name(),
                                nextRun(plan, application.clock().instant())
                                        .map(next -> FORMAT.format(next.atZone(plan.zone)))
                                        .orElse("never")))
                        .toList());
    }

    /** A task that repeats within a minute may have more runs in the present one. */
    private static Optional<Instant> nextRun(TaskPlan plan, Instant now) {
        return plan.nextRun(
                plan.repeatSeconds == 0
                        ? now
                        : now.plusSeconds(plan.repeatSeconds).truncatedTo(ChronoUnit.MINUTES));
    }
}
