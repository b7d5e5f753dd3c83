package io.github.laravelspring.schedule;

/** Published when a task has succeeded, in the background or not. */
public record ScheduledTaskFinished(ScheduledTask task, TaskRun run) {}
