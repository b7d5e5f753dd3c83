package io.github.laravelspring.queue;

import java.time.Duration;
import java.util.List;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/** Jobs that will run one after another, until one fails. Immutable. */
public final class PendingChain {

    private final JobDispatcher dispatcher;
    private final List<ShouldQueue> jobs;
    private final DispatchOptions options;

    PendingChain(JobDispatcher dispatcher, List<? extends ShouldQueue> jobs, DispatchOptions options) {
        Assert.notEmpty(jobs, "A chain needs at least one job.");
        this.dispatcher = dispatcher;
        this.jobs = List.copyOf(jobs);
        this.options = options;
    }

    /** For the jobs that name no connection of their own. */
    @CheckReturnValue
    public PendingChain onConnection(String connection) {
        return new PendingChain(dispatcher, jobs, options.withConnection(connection));
    }

    /** For the jobs that name no queue of their own. */
    @CheckReturnValue
    public PendingChain onQueue(String queue) {
        return new PendingChain(dispatcher, jobs, options.withQueue(queue));
    }

    /** Delays the first job. */
    @CheckReturnValue
    public PendingChain delay(Duration delay) {
        return new PendingChain(dispatcher, jobs, options.withDelay(delay));
    }

    @CheckReturnValue
    public PendingChain catching(FailureCallback callback) {
        return new PendingChain(dispatcher, jobs, options.withCatching(callback));
    }

    public void dispatch() {
        dispatcher.dispatch(new JobDispatch(jobs.get(0), options, jobs.subList(1, jobs.size()), null));
    }
}
