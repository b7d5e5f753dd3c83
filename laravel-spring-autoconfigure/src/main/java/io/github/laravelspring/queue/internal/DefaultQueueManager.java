package io.github.laravelspring.queue.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.CommitHooks;
import io.github.laravelspring.queue.DelegatingJob;
import io.github.laravelspring.queue.JobDispatch;
import io.github.laravelspring.queue.QueueConnectionSettings;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.queue.QueueManager;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.queue.ShouldQueueAfterCommit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Encodes jobs at once, and hands them to their drivers when the open transaction allows. */
public final class DefaultQueueManager implements QueueManager {

    private final QueueConnections connections;
    private final JobCodec codec;
    private final JobHandlers handlers;
    private final JobRunner runner;
    private final QueueEvents events;

    private final SingletonSupplier<CommitHooks> commits;

    public DefaultQueueManager(
            Application application,
            QueueConnections connections,
            JobCodec codec,
            JobHandlers handlers,
            JobRunner runner,
            QueueEvents events) {
        this.connections = connections;
        this.codec = codec;
        this.handlers = handlers;
        this.runner = runner;
        this.events = events;

        this.commits = SingletonSupplier.of(() -> CommitHooks.of(application));
    }

    @Override
    public void push(List<JobDispatch> jobs) {
        Map<Destination, List<Encoded>> groups = new LinkedHashMap<>();
        for (JobDispatch dispatch : jobs) {
            groups.computeIfAbsent(destinationOf(dispatch), destination -> new ArrayList<>())
                    .add(encode(dispatch));
        }
        groups.forEach(this::send);
    }

    @Override
    public void pushRaw(@Nullable String connection, @Nullable String queue, String payload) {
        runner.deliver(
                connections.name(connection), connections.queue(connection, queue), List.of(payload), Duration.ZERO);
    }

    @Override
    public long size(@Nullable String connection, @Nullable String queue) {
        return connections.isSync(connection)
                ? 0
                : connections.driver(connection).size(connections.queue(connection, queue));
    }

    @Override
    public long clear(@Nullable String connection, @Nullable String queue) {
        return connections.isSync(connection)
                ? 0
                : connections.driver(connection).clear(connections.queue(connection, queue));
    }

    @Override
    public void extend(String driver, Function<QueueConnectionSettings, ? extends QueueDriver> factory) {
        connections.extend(driver, factory);
    }

    @Override
    public <E> void listen(Class<E> event, Consumer<? super E> callback) {
        events.listen(event, callback);
    }

    private Destination destinationOf(JobDispatch dispatch) {
        String connection = connections.name(dispatch.connection());
        boolean byDefault = connections.settings(connection).afterCommit()
                || dispatch.job() instanceof ShouldQueueAfterCommit
                || DelegatingJob.subjectOf(dispatch.job()) instanceof ShouldQueueAfterCommit;
        return new Destination(
                connection,
                connections.queue(connection, dispatch.queue()),
                dispatch.delay(),
                requireNonNullElse(dispatch.options().afterCommit(), byDefault));
    }

    private Encoded encode(JobDispatch dispatch) {
        List<JobPayload.Link> chain =
                dispatch.chain().stream().map(job -> link(job, dispatch)).toList();
        List<String> catching = dispatch.options().catching().stream()
                .map(callback -> codec.encode(callback, "The failure callback"))
                .toList();
        JobPayload payload = payloadOf(dispatch.job(), dispatch.batchId()).withChain(chain, catching);
        return new Encoded(dispatch, payload, PayloadJson.write(payload));
    }

    private JobPayload.Link link(ShouldQueue job, JobDispatch head) {
        Destination destination =
                destinationOf(new JobDispatch(job, head.options().withDelay(null), head.chain(), head.batchId()));
        return new JobPayload.Link(
                destination.connection(),
                destination.queue(),
                destination.delay().toMillis(),
                payloadOf(job, head.batchId()));
    }

    private JobPayload payloadOf(ShouldQueue job, @Nullable String batchId) {
        handlers.requireHandler(job);
        return codec.payloadOf(job, batchId);
    }

    private void send(Destination destination, List<Encoded> jobs) {
        if (!connections.isSync(destination.connection()) && !connections.isStored(destination.connection())) {
            return;
        }
        List<JobPayload> locked = new ArrayList<>();
        Runnable unlock = () -> locked.forEach(UniqueLocks::free);
        List<String> payloads = new ArrayList<>();
        orUndo(() -> jobs.forEach(job -> claim(job, locked).ifPresent(payloads::add)), unlock);
        if (payloads.isEmpty()) {
            return;
        }
        Runnable delivery = () -> orUndo(
                () -> runner.deliver(destination.connection(), destination.queue(), payloads, destination.delay()),
                unlock);
        boolean joins = !connections.isSync(destination.connection())
                && connections.driver(destination.connection()).joinsTransaction();
        if (!locked.isEmpty() && (joins || destination.afterCommit())) {
            commits.obtain().afterRollback(unlock);
        }
        if (destination.afterCommit() && !joins) {
            commits.obtain().afterCommit(delivery);
        } else {
            delivery.run();
        }
    }

    /** The text to push; empty for a unique job whose lock is taken. */
    private Optional<String> claim(Encoded job, List<JobPayload> locked) {
        return UniqueLocks.claim(job.dispatch(), job.payload()).map(claimed -> {
            if (claimed.unique() == null) {
                return job.text();
            }
            locked.add(claimed);
            return PayloadJson.write(claimed);
        });
    }

    private void orUndo(Runnable work, Runnable undo) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            events.guarded(undo);
            throw failure;
        }
    }

    private record Destination(String connection, String queue, Duration delay, boolean afterCommit) {}

    private record Encoded(JobDispatch dispatch, JobPayload payload, String text) {}
}
