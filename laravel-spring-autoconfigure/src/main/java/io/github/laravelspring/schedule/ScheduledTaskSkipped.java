package io.github.laravelspring.schedule;

/** Published when a due task does not run. */
public record ScheduledTaskSkipped(ScheduledTask task, String reason) {}
