package io.github.laravelspring.queue.internal;

import io.github.laravelspring.foundation.Application;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Tells callbacks and Spring's listeners what happens to jobs, and reports what goes wrong. */
public final class QueueEvents {

    private static final Log LOG = LogFactory.getLog(QueueEvents.class);

    private final Application application;
    private final Consumer<Throwable> reporter;
    private final List<Consumer<Object>> callbacks = new CopyOnWriteArrayList<>();

    public QueueEvents(Application application, Consumer<Throwable> reporter) {
        this.application = application;
        this.reporter = reporter;
    }

    /** Gives what removes the callback again. */
    public <E> Runnable listen(Class<E> type, Consumer<? super E> callback) {
        Consumer<Object> filtered = event -> {
            if (type.isInstance(event)) {
                callback.accept(type.cast(event));
            }
        };
        callbacks.add(filtered);
        return () -> callbacks.remove(filtered);
    }

    public void publish(Object event) {
        callbacks.forEach(callback -> callback.accept(event));
        application.context().publishEvent(event);
    }

    /** Runs the application's code at a point where its failure must not change what becomes of the job. */
    public void guarded(Runnable callback) {
        try {
            callback.run();
        } catch (Throwable failure) {
            report(failure);
        }
    }

    public void report(Throwable failure) {
        try {
            reporter.accept(failure);
        } catch (RuntimeException reporting) {
            LOG.error("Could not report " + failure, reporting);
        }
    }
}
