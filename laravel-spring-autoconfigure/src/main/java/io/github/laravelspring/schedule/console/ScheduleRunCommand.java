package io.github.laravelspring.schedule.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.schedule.TaskRun;
import io.github.laravelspring.schedule.internal.DefaultScheduler;
import io.github.laravelspring.schedule.internal.ScheduleTicker;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs what is due, for a system's cron to call every minute. */
public final class ScheduleRunCommand extends Command {

    @Override
    public String signature() {
        return "schedule:run";
    }

    @Override
    public String description() {
        return "Run the tasks that are due in this minute";
    }

    int handle(DefaultScheduler scheduler, ScheduleTicker ticker, Application application) throws InterruptedException {
        if (!scheduler.withUnsharedLocks().isEmpty()) {
            error(
                    "The task \"" + scheduler.withUnsharedLocks().get(0).name()
                            + "\" needs locks that outlive this process. Set laravel.schedule.store to a file, database or Redis store.");
            return FAILURE;
        }
        Instant lastSecond =
                application.clock().instant().truncatedTo(ChronoUnit.MINUTES).plusMillis(59_500);
        CompletableFuture<List<TaskRun>> started = ticker.startPresentMinute();
        if (!ticker.isRunning() && scheduler.plans().stream().anyMatch(plan -> plan.repeatSeconds > 0)) {
            ticker.start();
            TimeUnit.MILLISECONDS.sleep(
                    Duration.between(application.clock().instant(), lastSecond).toMillis());
            ticker.stop();
            ticker.idle().join();
        }
        List<TaskRun> runs = started.join();
        runs.forEach(run -> line(describe(run)));
        if (runs.isEmpty()) {
            info("No task is due.");
        }
        return runs.stream().allMatch(TaskRun::successful) ? SUCCESS : FAILURE;
    }

    static String describe(TaskRun run) {
        return "%s: %s in %d ms"
                .formatted(
                        run.name(),
                        run.successful() ? "done" : "FAILED",
                        run.time().toMillis());
    }
}
