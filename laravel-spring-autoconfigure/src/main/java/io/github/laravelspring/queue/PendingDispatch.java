package io.github.laravelspring.queue;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.Facade;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** Options that wait for their job: {@code Bus.onQueue("mail").delay(pause).dispatch(job)}. Immutable. */
public final class PendingDispatch {

    private final JobDispatcher dispatcher;
    private final DispatchOptions options;

    PendingDispatch(JobDispatcher dispatcher, DispatchOptions options) {
        this.dispatcher = dispatcher;
        this.options = options;
    }

    /** Null leaves the choice to the job. */
    @CheckReturnValue
    public PendingDispatch onConnection(@Nullable String connection) {
        return dispatcher.with(options.withConnection(connection));
    }

    /** Null leaves the choice to the job. */
    @CheckReturnValue
    public PendingDispatch onQueue(@Nullable String queue) {
        return dispatcher.with(options.withQueue(queue));
    }

    /** Null leaves the choice to the job. */
    @CheckReturnValue
    public PendingDispatch delay(@Nullable Duration delay) {
        return dispatcher.with(options.withDelay(delay));
    }

    @CheckReturnValue
    public PendingDispatch delay(Instant until) {
        return delay(Duration.between(Facade.root(Application.class).clock().instant(), until));
    }

    /** Waits for the open transaction, and drops the job if that is rolled back. */
    @CheckReturnValue
    public PendingDispatch afterCommit() {
        return dispatcher.with(options.withAfterCommit(true));
    }

    /** Pushes at once. The database driver still writes within the open transaction. */
    @CheckReturnValue
    public PendingDispatch beforeCommit() {
        return dispatcher.with(options.withAfterCommit(false));
    }

    @CheckReturnValue
    public PendingDispatch catching(FailureCallback callback) {
        return dispatcher.with(options.withCatching(callback));
    }

    public void dispatch(ShouldQueue job) {
        dispatcher.dispatch(JobDispatch.of(job, options));
    }

    public void dispatch(QueuedClosure closure) {
        dispatcher.dispatch(JobDispatch.of(closure, options));
    }

    public void dispatchIf(boolean condition, ShouldQueue job) {
        if (condition) {
            dispatch(job);
        }
    }

    public void dispatchUnless(boolean condition, ShouldQueue job) {
        dispatchIf(!condition, job);
    }
}
