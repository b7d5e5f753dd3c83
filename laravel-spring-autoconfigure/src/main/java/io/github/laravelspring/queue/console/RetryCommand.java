package io.github.laravelspring.queue.console;

import io.github.laravelspring.queue.FailedJob;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.internal.FailedJobRetries;
import io.github.laravelspring.queue.internal.JobCodec;
import java.util.List;
import java.util.stream.Stream;

final class RetryCommand extends QueueCommand {

    RetryCommand() {
        super(
                "queue:retry {id?* : The jobs' UUIDs, or all} {--queue= : Retry the failed jobs of this queue}",
                "Put failed jobs back on their queues");
    }

    public int handle(FailedJobs failed, QueueManager queues, JobCodec codec) {
        List<String> ids = arguments("id");
        String queue = option("queue");
        if (ids.isEmpty() && queue == null) {
            error("Name the jobs to retry, or all, or a queue with --queue.");
            return INVALID;
        }
        boolean everything = ids.isEmpty() || ids.contains("all");
        List<String> unknown = everything
                ? List.of()
                : ids.stream().filter(id -> failed.find(id).isEmpty()).toList();
        unknown.forEach(id -> error("There is no failed job " + id + "."));
        Stream<FailedJob> chosen =
                everything ? failed.all() : ids.stream().distinct().flatMap(id -> failed.find(id).stream());
        FailedJobRetries retries = new FailedJobRetries(failed, queues, codec);
        chosen.filter(job -> queue == null || queue.equals(job.queue())).forEach(job -> {
            retries.retry(job);
            info("Queued again: " + job.uuid());
        });
        return unknown.isEmpty() ? SUCCESS : FAILURE;
    }
}
