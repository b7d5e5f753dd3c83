package io.github.laravelspring.queue.console;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.events.JobExceptionOccurred;
import io.github.laravelspring.queue.events.JobFailed;
import io.github.laravelspring.queue.events.JobProcessed;
import io.github.laravelspring.queue.internal.QueueConnections;
import io.github.laravelspring.queue.internal.QueueEvents;
import io.github.laravelspring.queue.worker.Worker;
import io.github.laravelspring.queue.worker.WorkerLimits;
import io.github.laravelspring.queue.worker.WorkerSettings;
import io.github.laravelspring.queue.worker.Workers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

final class WorkCommand extends QueueCommand {

    static final String WORKER_OPTIONS =
            " {connection? : The queue connection} {--queue= : The queues, the most urgent first, with commas between}"
                    + " {--tries=1 : The attempts for jobs that set none; 0 for no limit}"
                    + " {--backoff=0 : The seconds between attempts for jobs that set none, with commas between}"
                    + " {--timeout=60 : The seconds that a job may take unless it sets its own; 0 for no limit}"
                    + " {--sleep=1 : The seconds to wait when there is no job} {--force : Work in maintenance mode too}";

    private static final Duration OUTPUT_INTERVAL = Duration.ofMillis(100);

    WorkCommand() {
        super(
                "queue:work" + WORKER_OPTIONS
                        + " {--concurrency=1 : How many jobs to run at a time} {--once : Run one job at most}"
                        + " {--stop-when-empty : Stop when no job is ready} {--max-jobs=0 : Stop after this many jobs}"
                        + " {--max-time=0 : Stop after this many seconds}",
                "Run the jobs of a queue");
    }

    public int handle(Workers workers, QueueConnections connections, QueueEvents events, Application application) {
        String connection = connections.name(optionalArgument("connection").orElse(null));
        if (!connections.isStored(connection)) {
            error("The connection \"" + connection
                    + "\" keeps no jobs for a worker. Name another, or set laravel.queue.default.");
            return FAILURE;
        }
        WorkerSettings settings = settings(connection, connections);
        WorkerLimits limits = limits(workers, application);
        BlockingQueue<String> progress = new LinkedBlockingQueue<>();
        List<Runnable> subscriptions = List.of(
                events.listen(
                        JobProcessed.class,
                        event -> progress.add(describe(event.job(), event.job().isReleased() ? "RELEASED" : "DONE"))),
                events.listen(JobExceptionOccurred.class, event -> progress.add(describe(event.job(), "THREW"))),
                events.listen(JobFailed.class, event -> progress.add(describe(event.job(), "FAILED"))));
        Worker worker = workers.launch("console", settings, limits);
        try {
            info("Working on " + connection + ": " + String.join(", ", settings.queues()));
            return follow(worker, limits, progress);
        } finally {
            workers.dismiss(worker);
            subscriptions.forEach(Runnable::run);
        }
    }

    private int follow(Worker worker, WorkerLimits limits, BlockingQueue<String> progress) {
        boolean ended = false;
        while (!ended) {
            // A worker that is meant to end does not wait for its store to come back.
            ended = worker.awaitEnd(OUTPUT_INTERVAL) || (limits.stopWhenEmpty() && worker.cannotTakeJobs());
            for (String text = progress.poll(); text != null; text = progress.poll()) {
                line(text);
            }
        }
        Map<String, String> problems = worker.problems();
        problems.forEach((action, reason) -> error("The worker cannot " + action + ": " + reason));
        if (worker.abandonedJobs() > 0) {
            error("A job ignored its timeout. Only the end of this process can stop it.");
        }
        return problems.isEmpty() && worker.abandonedJobs() == 0 ? SUCCESS : FAILURE;
    }

    private WorkerSettings settings(String connection, QueueConnections connections) {
        List<String> queues = commaSeparated(option("queue"));
        return new WorkerSettings(
                connection,
                queues.isEmpty() ? List.of(connections.queue(connection, null)) : queues,
                number("concurrency"),
                number("tries"),
                commaSeparated(option("backoff")).stream()
                        .map(step -> seconds("backoff", step))
                        .toList(),
                seconds("timeout", option("timeout")),
                Duration.ofMillis(Math.max(1, seconds("sleep", option("sleep")).toMillis())));
    }

    private WorkerLimits limits(Workers workers, Application application) {
        Duration maxTime = seconds("max-time", option("max-time"));
        long start = System.nanoTime();
        RestartSignal restart = new RestartSignal(application);
        long maxJobs = number("max-jobs") == 0 ? Long.MAX_VALUE : number("max-jobs");
        boolean forced = flag("force");
        return new WorkerLimits(
                flag("once") ? 1 : maxJobs,
                flag("once") || flag("stop-when-empty"),
                true,
                () -> (!maxTime.isZero()
                                && Duration.ofNanos(System.nanoTime() - start).compareTo(maxTime) >= 0)
                        || restart.wasSent(),
                () -> !forced && workers.isInMaintenance());
    }

    private static String describe(JobContext job, String outcome) {
        return "%-8s %s %s".formatted(outcome, job.uuid(), job.displayName()).replaceAll("\\p{Cntrl}", " ");
    }
}
