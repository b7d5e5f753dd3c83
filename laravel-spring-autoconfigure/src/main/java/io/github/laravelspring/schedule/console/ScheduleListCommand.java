package io.github.laravelspring.schedule.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.schedule.internal.DefaultScheduler;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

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
                                plan.nextRun(application.clock().instant())
                                        .map(next -> FORMAT.format(next.atZone(plan.zone)))
                                        .orElse("never")))
                        .toList());
    }
}
