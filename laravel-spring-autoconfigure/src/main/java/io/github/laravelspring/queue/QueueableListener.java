package io.github.laravelspring.queue;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.queue.internal.ClosureListenerJob;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.lang.CheckReturnValue;

/** A lambda that listens on a queue, to events or to a model's. It is stored like a {@link QueuedClosure}. Immutable. */
public final class QueueableListener<E> implements Consumer<E> {

    private final Handler<E> handler;
    private final List<FailureHandler<E>> catching;
    private final DispatchOptions options;

    private QueueableListener(Handler<E> handler, List<FailureHandler<E>> catching, DispatchOptions options) {
        this.handler = handler;
        this.catching = catching;
        this.options = options;
    }

    @CheckReturnValue
    public static <E> QueueableListener<E> of(Handler<E> handler) {
        return new QueueableListener<>(handler, List.of(), DispatchOptions.NONE);
    }

    @CheckReturnValue
    public QueueableListener<E> onConnection(String connection) {
        return new QueueableListener<>(handler, catching, options.withConnection(connection));
    }

    @CheckReturnValue
    public QueueableListener<E> onQueue(String queue) {
        return new QueueableListener<>(handler, catching, options.withQueue(queue));
    }

    @CheckReturnValue
    public QueueableListener<E> delay(Duration delay) {
        return new QueueableListener<>(handler, catching, options.withDelay(delay));
    }

    @CheckReturnValue
    public QueueableListener<E> catching(FailureHandler<E> callback) {
        return new QueueableListener<>(
                handler, Stream.concat(catching.stream(), Stream.of(callback)).toList(), options);
    }

    @Override
    public void accept(E event) {
        Facade.root(JobDispatcher.class).with(options).dispatch(ClosureListenerJob.of(handler, catching, event));
    }

    @FunctionalInterface
    public interface Handler<E> extends Serializable {
        void handle(E event) throws Exception;
    }

    @FunctionalInterface
    public interface FailureHandler<E> extends Serializable {
        void handle(E event, Throwable exception);
    }
}
