package io.github.laravelspring.schedule;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.queue.Bus;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The application's tasks. A new task is due every minute until it is given a frequency. */
@Swappable
public interface Scheduler {

    ScheduledTask call(Runnable work);

    /** An Artisan command, which runs in this process. Quotes keep the words of an argument together. */
    ScheduledTask command(String commandLine);

    ScheduledTask command(Class<? extends Command> command, String... arguments);

    /** Dispatches the job, to its own queue and connection. */
    default ScheduledTask job(ShouldQueue job) {
        return job(job, null, null);
    }

    /** Null leaves the queue or the connection to the job. */
    default ScheduledTask job(ShouldQueue job, @Nullable String queue, @Nullable String connection) {
        return call(() -> Bus.onQueue(queue).onConnection(connection).dispatch(job))
                .name(job.getClass().getName());
    }

    /** A program and its arguments, which no shell reads. */
    ScheduledTask exec(List<String> command);

    ScheduledTask exec(String shellCommand);

    List<ScheduledTask> tasks();

    /** Runs what is due in the application clock's present minute, each task once, and waits for it. */
    List<TaskRun> runDue();
}
