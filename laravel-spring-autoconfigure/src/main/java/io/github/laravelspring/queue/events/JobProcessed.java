package io.github.laravelspring.queue.events;

import io.github.laravelspring.queue.JobContext;

/** An attempt has returned without throwing or failing. The job may have released itself. */
public record JobProcessed(String connectionName, JobContext job) {}
