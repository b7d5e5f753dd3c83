package io.github.laravelspring.queue.internal;

import io.github.laravelspring.events.internal.ListenerMethod;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.LaravelCodecProperties;
import io.github.laravelspring.queue.Bus;
import io.github.laravelspring.queue.DelegatingJob;
import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.JobMiddleware;
import io.github.laravelspring.queue.QueuedListener;
import io.github.laravelspring.queue.ShouldQueue;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Carries an event to a queued listener. The listener is not stored: the worker gets its own from the container. */
public final class ListenerJob implements DelegatingJob {

    private final String listener;
    private final String method;
    private final Object event;
    private transient @Nullable Object instance;

    private ListenerJob(ListenerMethod target, Object event, Object instance) {
        this.listener = target.listener().getName();
        this.method = target.method().getName();
        this.event = event;
        this.instance = instance;
    }

    /** Queues the event if the listener is a {@link ShouldQueue}, and says whether it is. */
    public static boolean offer(Object listener, ListenerMethod target, Object event) {
        if (!(listener instanceof ShouldQueue)) {
            return false;
        }
        ListenerJob job = new ListenerJob(target, event, listener);
        if (job.options().shouldQueue(event)) {
            Bus.dispatch(job);
        }
        return true;
    }

    public void handle(Application application, JobContext job) {
        ListenerMethod.find(listenerType(), method, event.getClass()).invoke(application, delegate(), event, job);
    }

    @Override
    public Object delegate() {
        if (instance == null) {
            instance = App.make(listenerType());
        }
        return instance;
    }

    @Override
    public String displayName() {
        return listener;
    }

    @Override
    public @Nullable Duration withDelay() {
        return delegate() instanceof QueuedListener<?> ? options().withDelay(event) : DelegatingJob.super.withDelay();
    }

    @Override
    public List<Duration> backoff() {
        return delegate() instanceof QueuedListener<?> ? options().backoff(event) : DelegatingJob.super.backoff();
    }

    @Override
    public List<JobMiddleware> middleware() {
        return delegate() instanceof QueuedListener<?> ? options().middleware(event) : DelegatingJob.super.middleware();
    }

    @Override
    public void failed(Throwable exception) {
        if (delegate() instanceof QueuedListener<?>) {
            options().failed(event, exception);
        } else {
            DelegatingJob.super.failed(exception);
        }
    }

    @Override
    public String toString() {
        return listener + " for " + event;
    }

    @SuppressWarnings("unchecked")
    private QueuedListener<Object> options() {
        return delegate() instanceof QueuedListener<?> typed
                ? (QueuedListener<Object>) typed
                : new QueuedListener<>() {};
    }

    private Class<?> listenerType() {
        String name = App.make(LaravelCodecProperties.class).aliases().getOrDefault(listener, listener);
        try {
            return ClassUtils.forName(name, null).asSubclass(ShouldQueue.class);
        } catch (ClassNotFoundException | ClassCastException gone) {
            throw new InvalidPayloadException(
                    "There is no longer a queued listener " + name
                            + ". If it was renamed, add it to laravel.codec.aliases.",
                    gone);
        }
    }
}
