package io.github.laravelspring.schedule;

/** Published before a task runs. */
public record ScheduledTaskStarting(ScheduledTask task) {}
