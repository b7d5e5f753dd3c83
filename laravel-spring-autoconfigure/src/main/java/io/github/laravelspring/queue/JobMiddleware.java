package io.github.laravelspring.queue;

/** Runs around a job. If it neither calls {@code next} nor releases or fails the job, the job is dropped. */
@FunctionalInterface
public interface JobMiddleware {

    void handle(JobContext job, Runnable next);
}
