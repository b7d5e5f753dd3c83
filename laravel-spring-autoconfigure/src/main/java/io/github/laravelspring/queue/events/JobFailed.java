package io.github.laravelspring.queue.events;

import io.github.laravelspring.queue.JobContext;

/** A job has failed for good. */
public record JobFailed(String connectionName, JobContext job, Throwable exception) {}
