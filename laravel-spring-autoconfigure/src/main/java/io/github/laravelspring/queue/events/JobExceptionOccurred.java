package io.github.laravelspring.queue.events;

import io.github.laravelspring.queue.JobContext;

/** An attempt has thrown or timed out, whether or not another will follow. */
public record JobExceptionOccurred(String connectionName, JobContext job, Throwable exception) {}
