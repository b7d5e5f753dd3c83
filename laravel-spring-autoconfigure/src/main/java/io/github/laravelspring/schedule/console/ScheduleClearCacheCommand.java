package io.github.laravelspring.schedule.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.schedule.internal.DefaultScheduler;

/** Frees the locks of {@code withoutOverlapping}. */
public final class ScheduleClearCacheCommand extends Command {

    @Override
    public String signature() {
        return "schedule:clear-cache";
    }

    @Override
    public String description() {
        return "Free the locks that keep tasks from overlapping";
    }

    int handle(DefaultScheduler scheduler) {
        if (!scheduler.withUnsharedLocks().isEmpty()) {
            error("The locks are in the memory of the process that holds them, and end with it.");
            return FAILURE;
        }
        scheduler.releaseLocks();
        info("The locks are free.");
        return SUCCESS;
    }
}
