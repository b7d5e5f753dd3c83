package io.github.laravelspring.dashboard.internal;

import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.events.JobExceptionOccurred;
import io.github.laravelspring.queue.events.JobFailed;
import io.github.laravelspring.queue.events.JobProcessed;
import io.github.laravelspring.queue.internal.QueueEvents;
import io.github.laravelspring.queue.internal.RunningJob;
import io.github.laravelspring.support.Str;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Counts this process's jobs until they are reported. Thread-safe. */
public final class PendingActivity {

    private Map<String, Tally> queues = new HashMap<>();
    private Map<String, Tally> jobs = new HashMap<>();

    public PendingActivity(QueueEvents events) {
        events.listen(JobProcessed.class, event -> count(event.job(), new Tally(1, 0, 0, elapsed(event.job()))));
        events.listen(
                JobExceptionOccurred.class, event -> count(event.job(), new Tally(0, 1, 0, elapsed(event.job()))));
        events.listen(JobFailed.class, event -> count(event.job(), new Tally(0, 0, 1, 0)));
    }

    /** Hands over the counts, if there are any. They are kept for the next time if the receiver throws. */
    void drainTo(Consumer<Activity> receiver) {
        Activity taken = take();
        if (taken.queues().isEmpty()) {
            return;
        }
        try {
            receiver.accept(taken);
        } catch (RuntimeException failure) {
            restore(taken);
            throw failure;
        }
    }

    private synchronized void count(JobContext job, Tally tally) {
        Activity.add(queues, new QueueName(job.connectionName(), job.queue()).key(), tally);
        Activity.add(jobs, Str.limit(job.displayName(), 200), tally);
    }

    private synchronized Activity take() {
        Activity taken = new Activity(queues, jobs, Map.of());
        queues = new HashMap<>();
        jobs = new HashMap<>();
        return taken;
    }

    private synchronized void restore(Activity unreported) {
        unreported.queues().forEach((name, tally) -> Activity.add(queues, name, tally));
        unreported.jobs().forEach((name, tally) -> Activity.add(jobs, name, tally));
    }

    private static long elapsed(JobContext job) {
        return job instanceof RunningJob running ? running.elapsed().toNanos() / 1_000 : 0;
    }
}
