package io.github.laravelspring.schedule;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facade of {@link Scheduler}. Call it from a {@link Schedules} bean or a provider's {@code boot}. */
public final class Schedule {

    private Schedule() {}

    public static ScheduledTask call(Runnable work) {
        return scheduler().call(work);
    }

    public static ScheduledTask command(String commandLine) {
        return scheduler().command(commandLine);
    }

    public static ScheduledTask command(Class<? extends Command> command, String... arguments) {
        return scheduler().command(command, arguments);
    }

    public static ScheduledTask job(ShouldQueue job) {
        return scheduler().job(job);
    }

    public static ScheduledTask job(ShouldQueue job, @Nullable String queue, @Nullable String connection) {
        return scheduler().job(job, queue, connection);
    }

    public static ScheduledTask exec(List<String> command) {
        return scheduler().exec(command);
    }

    public static ScheduledTask exec(String shellCommand) {
        return scheduler().exec(shellCommand);
    }

    public static List<ScheduledTask> tasks() {
        return scheduler().tasks();
    }

    public static List<TaskRun> runDue() {
        return scheduler().runDue();
    }

    private static Scheduler scheduler() {
        return Facade.root(Scheduler.class);
    }
}
