package io.github.laravelspring.schedule;

/** Published when a task has thrown or has ended with an exit code other than zero. */
public record ScheduledTaskFailed(ScheduledTask task, TaskRun run) {}
