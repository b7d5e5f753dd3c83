package io.github.laravelspring.schedule.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.schedule.internal.ScheduleTicker;
import java.util.concurrent.TimeUnit;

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

    void handle(ScheduleTicker ticker) throws InterruptedException {
        info("The schedule is running.");
        ticker.start();
        while (ticker.isRunning()) {
            TimeUnit.MILLISECONDS.sleep(200);
        }
        ticker.idle().join();
    }
}
