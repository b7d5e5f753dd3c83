package io.github.laravelspring.queue;

import io.github.laravelspring.foundation.Swappable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** Sends jobs, chains and batches on their way. {@link Bus} is its facade. */
@Swappable
public interface JobDispatcher {

    /**
     * Queues a job.
     *
     * @throws InvalidPayloadException when it cannot be stored
     */
    void dispatch(JobDispatch dispatch);

    Batch dispatch(PendingBatch batch);

    /** Runs this very object now, with its middleware, and throws what it throws. */
    void dispatchSync(ShouldQueue job);

    /** Runs the job in this process once the current request has ended, or now outside a request. It is not stored. */
    void dispatchAfterResponse(ShouldQueue job);

    Optional<Batch> findBatch(String id);

    /** Runs jobs of this class through the handler, in place of their own method. */
    <J extends ShouldQueue> void bindMethod(Class<J> type, BiConsumer<J, JobContext> handler);

    default void dispatch(ShouldQueue job) {
        with(DispatchOptions.NONE).dispatch(job);
    }

    default void dispatch(QueuedClosure closure) {
        with(DispatchOptions.NONE).dispatch(closure);
    }

    @CheckReturnValue
    default PendingDispatch with(DispatchOptions options) {
        return new PendingDispatch(this, options);
    }

    @CheckReturnValue
    default PendingDispatch onConnection(@Nullable String connection) {
        return with(DispatchOptions.NONE).onConnection(connection);
    }

    @CheckReturnValue
    default PendingDispatch onQueue(@Nullable String queue) {
        return with(DispatchOptions.NONE).onQueue(queue);
    }

    @CheckReturnValue
    default PendingDispatch delay(@Nullable Duration delay) {
        return with(DispatchOptions.NONE).delay(delay);
    }

    @CheckReturnValue
    default PendingChain chain(List<? extends ShouldQueue> jobs) {
        return new PendingChain(this, jobs, DispatchOptions.NONE);
    }

    @CheckReturnValue
    default PendingBatch batch(List<? extends ShouldQueue> jobs) {
        return new PendingBatch(this).add(jobs);
    }
}
