package io.github.laravelspring.queue.middleware;

import io.github.laravelspring.queue.Batch;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.JobMiddleware;

/** Drops a job whose batch has been cancelled. */
public final class SkipIfBatchCancelled implements JobMiddleware {

    @Override
    public void handle(JobContext job, Runnable next) {
        if (job.findBatch().filter(Batch::cancelled).isEmpty()) {
            next.run();
        }
    }
}
