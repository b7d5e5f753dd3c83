package io.github.laravelspring.queue;

import java.util.ArrayList;
import java.util.List;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/** A batch that is being put together. Unlike the other builders, this one changes in place. */
public final class PendingBatch {

    private final JobDispatcher dispatcher;
    private final List<List<ShouldQueue>> chains = new ArrayList<>();
    private final List<BatchCallback> then = new ArrayList<>();
    private final List<BatchFailureCallback> catching = new ArrayList<>();
    private final List<BatchCallback> finallyDo = new ArrayList<>();
    private DispatchOptions options = DispatchOptions.NONE;
    private String name = "";
    private boolean allowsFailures;

    PendingBatch(JobDispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    public PendingBatch add(List<? extends ShouldQueue> jobs) {
        jobs.forEach(job -> chains.add(List.of(job)));
        return this;
    }

    /** Adds jobs that run one after another, beside the batch's other jobs. */
    public PendingBatch addChain(ShouldQueue... jobs) {
        Assert.notEmpty(jobs, "A chain needs at least one job.");
        chains.add(List.of(jobs));
        return this;
    }

    /** Runs when every job has succeeded, unless the batch was cancelled. */
    @CheckReturnValue
    public PendingBatch then(BatchCallback callback) {
        then.add(callback);
        return this;
    }

    /** Runs at the first failure. */
    @CheckReturnValue
    public PendingBatch catching(BatchFailureCallback callback) {
        catching.add(callback);
        return this;
    }

    /** Runs once, when no job is pending any more. */
    @CheckReturnValue
    public PendingBatch finallyDo(BatchCallback callback) {
        finallyDo.add(callback);
        return this;
    }

    /** Keeps a failure from cancelling the batch. */
    @CheckReturnValue
    public PendingBatch allowFailures() {
        allowsFailures = true;
        return this;
    }

    @CheckReturnValue
    public PendingBatch onConnection(String connection) {
        options = options.withConnection(connection);
        return this;
    }

    @CheckReturnValue
    public PendingBatch onQueue(String queue) {
        options = options.withQueue(queue);
        return this;
    }

    @CheckReturnValue
    public PendingBatch name(String text) {
        Assert.isTrue(text.length() <= 255, "A batch's name may have at most 255 characters.");
        name = text;
        return this;
    }

    public String name() {
        return name;
    }

    public Batch dispatch() {
        return dispatcher.dispatch(this);
    }

    /** Every job, those in chains included. */
    public List<ShouldQueue> jobs() {
        return chains.stream().flatMap(List::stream).toList();
    }

    /** The jobs as they start, where a job by itself is a chain of one. */
    public List<List<ShouldQueue>> chains() {
        return List.copyOf(chains);
    }

    public DispatchOptions options() {
        return options;
    }

    public boolean allowsFailures() {
        return allowsFailures;
    }

    public List<BatchCallback> thenCallbacks() {
        return List.copyOf(then);
    }

    public List<BatchFailureCallback> catchCallbacks() {
        return List.copyOf(catching);
    }

    public List<BatchCallback> finallyCallbacks() {
        return List.copyOf(finallyDo);
    }
}
