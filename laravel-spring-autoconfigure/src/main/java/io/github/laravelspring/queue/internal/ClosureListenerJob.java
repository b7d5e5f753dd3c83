package io.github.laravelspring.queue.internal;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.queue.QueueableListener;
import io.github.laravelspring.queue.ShouldQueue;
import java.io.Serializable;
import java.util.List;

/** Runs a {@link QueueableListener}, whose lambdas it holds in their stored form. */
public record ClosureListenerJob(String handler, List<String> catching, Object event) implements ShouldQueue {

    public static ClosureListenerJob of(Serializable handler, List<? extends Serializable> catching, Object event) {
        JobCodec codec = App.make(JobCodec.class);
        return new ClosureListenerJob(
                codec.encode(handler, "The listener"),
                catching.stream()
                        .map(callback -> codec.encode(callback, "The failure callback"))
                        .toList(),
                event);
    }

    @SuppressWarnings("unchecked")
    public void handle(JobCodec codec) throws Exception {
        codec.decode(handler, QueueableListener.Handler.class).handle(event);
    }

    @Override
    @SuppressWarnings("unchecked")
    public void failed(Throwable exception) {
        JobCodec codec = App.make(JobCodec.class);
        catching.forEach(callback ->
                codec.decode(callback, QueueableListener.FailureHandler.class).handle(event, exception));
    }

    @Override
    public String displayName() {
        return "Closure for " + event.getClass().getName();
    }
}
