package io.github.laravelspring.schedule.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.schedule.TaskRun;
import io.github.laravelspring.schedule.internal.DefaultScheduler;
import io.github.laravelspring.schedule.internal.TaskPlan;
import java.util.List;

/** Runs one task at once. */
public final class ScheduleTestCommand extends Command {

    @Override
    public String signature() {
        return "schedule:test {--name= : The task's name, as schedule:list shows it}";
    }

    @Override
    public String description() {
        return "Run one task now, whatever its times, conditions and locks";
    }

    int handle(DefaultScheduler scheduler) {
        List<String> names = scheduler.plans().stream().map(TaskPlan::name).toList();
        String name = option("name") == null && names.size() > 1 && isInteractive()
                ? choice("Which task?", names)
                : option("name");
        List<TaskPlan> named = scheduler.plans().stream()
                .filter(plan -> name == null || plan.name().equals(name))
                .toList();
        if (named.isEmpty() || (name == null && named.size() > 1)) {
            error("Give --name, with one of " + scheduler.tasks() + ".");
            return INVALID;
        }
        TaskRun run = scheduler.runner().run(named.get(0));
        run.output().lines().forEach(this::line);
        info("%s ended with exit code %d.".formatted(run.name(), run.exitCode()));
        return run.successful() ? SUCCESS : FAILURE;
    }
}
