package io.github.laravelspring.queue;

/**
 * A payload that a worker holds.
 *
 * @param attempts including this one
 * @param receipt whatever the driver needs to find the job again
 */
public record ReservedJob(String queue, String payload, int attempts, Object receipt) {}
