package io.github.laravelspring.queue.internal;

import io.github.laravelspring.queue.FailedJob;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.QueueManager;

/** Puts failed jobs back on their queues, with all their attempts and a new deadline. */
public record FailedJobRetries(FailedJobs failedJobs, QueueManager queues, JobCodec codec) {

    public void retry(FailedJob job) {
        // In this order, a crash between the two leaves a duplicate rather than nothing.
        queues.pushRaw(job.connection(), job.queue(), renewed(job.payload()));
        failedJobs.forget(job);
    }

    private String renewed(String payload) {
        try {
            return PayloadJson.write(codec.refreshed(PayloadJson.read(payload)).withExceptions(0));
        } catch (InvalidPayloadException unreadable) {
            return payload;
        }
    }
}
