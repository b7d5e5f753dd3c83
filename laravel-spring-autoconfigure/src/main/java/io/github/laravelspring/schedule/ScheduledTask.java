package io.github.laravelspring.schedule;

import io.github.laravelspring.schedule.internal.TaskPlan;
import io.github.laravelspring.support.Internal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A task of the schedule. Change it only while the application starts. */
public final class ScheduledTask extends TaskHooks {

    /** Tasks come from {@link Schedule}. */
    @Internal
    public ScheduledTask(TaskPlan plan) {
        super(plan);
    }

    /** The name in lists and logs, by which nodes also tell their locks apart. */
    public ScheduledTask name(String name) {
        plan.rename(name);
        return this;
    }

    public ScheduledTask when(BooleanSupplier condition) {
        plan.conditions.add(condition);
        return this;
    }

    public ScheduledTask skip(BooleanSupplier condition) {
        return when(() -> !condition.getAsBoolean());
    }

    public ScheduledTask environments(String... names) {
        plan.environments = List.of(names);
        return this;
    }

    public ScheduledTask evenInMaintenanceMode() {
        plan.evenInMaintenance = true;
        return this;
    }

    /** Lets the tasks that follow in the same minute start without waiting for this one. */
    public ScheduledTask runInBackground() {
        plan.background = true;
        return this;
    }

    /** Skips the task while an earlier run is at work, for up to a day. The lock of a run that died ends within 30 seconds. */
    public ScheduledTask withoutOverlapping() {
        return withoutOverlapping(Duration.ofDays(1));
    }

    public ScheduledTask withoutOverlapping(Duration longestRun) {
        plan.overlapLimit = longestRun;
        return this;
    }

    /** Lets one node take each due time. It needs a cache store that the nodes share, and for a lambda a name. */
    public ScheduledTask onOneServer() {
        plan.oneServer = true;
        return this;
    }

    public String getName() {
        return plan.name();
    }

    public String getExpression() {
        return plan.cron().toString();
    }

    /** The first minute, at or after an instant, in which the task is due and inside its windows. */
    public Optional<Instant> nextRunDate(Instant from) {
        return plan.nextRun(from);
    }

    @Override
    ScheduledTask self() {
        return this;
    }

    @Override
    public String toString() {
        return getName();
    }
}
