package io.github.laravelspring.queue.internal;

import io.github.laravelspring.queue.Batch;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.JobDispatch;
import io.github.laravelspring.queue.JobDispatcher;
import io.github.laravelspring.queue.PendingBatch;
import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Sends each kind of dispatch to the part that deals with it. */
public final class DefaultJobDispatcher implements JobDispatcher {

    private final QueueManager queues;
    private final Batches batches;
    private final JobRunner runner;
    private final JobHandlers handlers;
    private final AfterResponse afterResponse;

    public DefaultJobDispatcher(
            QueueManager queues, Batches batches, JobRunner runner, JobHandlers handlers, AfterResponse afterResponse) {
        this.queues = queues;
        this.batches = batches;
        this.runner = runner;
        this.handlers = handlers;
        this.afterResponse = afterResponse;
    }

    @Override
    public void dispatch(JobDispatch dispatch) {
        queues.push(List.of(dispatch));
    }

    @Override
    public Batch dispatch(PendingBatch batch) {
        return batches.dispatch(batch);
    }

    @Override
    public void dispatchSync(ShouldQueue job) {
        runner.unstored(job).run();
    }

    @Override
    public void dispatchAfterResponse(ShouldQueue job) {
        afterResponse.run(runner.unstored(job));
    }

    @Override
    public Optional<Batch> findBatch(String id) {
        return batches.find(id);
    }

    @Override
    public <J extends ShouldQueue> void bindMethod(Class<J> type, BiConsumer<J, JobContext> handler) {
        handlers.bind(type, handler);
    }
}
