package io.github.laravelspring.schedule.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.schedule.ScheduledTaskFailed;
import io.github.laravelspring.schedule.ScheduledTaskFinished;
import io.github.laravelspring.schedule.TaskRun;
import io.github.laravelspring.schedule.internal.ScheduleTicker;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.springframework.context.ApplicationListener;

/** Runs the schedule without the web server. */
public final class ScheduleWorkCommand extends Command {

    @Override
    public String signature() {
        return "schedule:work";
    }

    @Override
    public String description() {
        return "Run the schedule until the process is stopped";
    }

    void handle(ScheduleTicker ticker, Application application) throws InterruptedException {
        BlockingQueue<TaskRun> ended = new LinkedBlockingQueue<>();
        ApplicationListener<?> listener = ApplicationListener.forPayload(event -> {
            if (event instanceof ScheduledTaskFinished finished) {
                ended.add(finished.run());
            } else if (event instanceof ScheduledTaskFailed failed) {
                ended.add(failed.run());
            }
        });
        application.context().addApplicationListener(listener);
        try {
            info("The schedule is running.");
            ticker.start();
            while (ticker.isRunning() || !ticker.idle().isDone() || !ended.isEmpty()) {
                Optional.ofNullable(ended.poll(200, TimeUnit.MILLISECONDS))
                        .map(ScheduleRunCommand::describe)
                        .ifPresent(this::line);
            }
        } finally {
            application.context().removeApplicationListener(listener);
        }
    }
}
