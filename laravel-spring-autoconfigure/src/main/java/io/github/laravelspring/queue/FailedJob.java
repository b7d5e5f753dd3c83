package io.github.laravelspring.queue;

import java.time.Instant;

/**
 * A job that has failed for good.
 *
 * @param id identifies this failure; a job that is retried and fails again keeps its UUID but gets a new id
 * @param exception the stack trace
 */
public record FailedJob(
        long id, String uuid, String connection, String queue, String payload, String exception, Instant failedAt) {}
