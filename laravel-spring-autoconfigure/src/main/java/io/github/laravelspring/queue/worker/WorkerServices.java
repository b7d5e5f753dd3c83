package io.github.laravelspring.queue.worker;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.internal.JobRunner;
import io.github.laravelspring.queue.internal.QueueConnections;
import io.github.laravelspring.queue.internal.QueueEvents;

/** What every worker works with. */
public record WorkerServices(
        Application application,
        QueueConnections connections,
        JobRunner runner,
        FailedJobs failedJobs,
        QueueEvents events) {}
