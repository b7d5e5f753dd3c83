package io.github.laravelspring.queue.events;

import io.github.laravelspring.queue.JobContext;

/** An attempt is about to start. */
public record JobProcessing(String connectionName, JobContext job) {}
