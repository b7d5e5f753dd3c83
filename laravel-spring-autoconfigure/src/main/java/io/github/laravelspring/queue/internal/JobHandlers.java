package io.github.laravelspring.queue.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.Injector;
import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.JobContext;
import io.github.laravelspring.queue.JobMiddleware;
import io.github.laravelspring.queue.ShouldQueue;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Calls a job's {@code handle} method, or what was bound in its place, inside its middleware. */
public final class JobHandlers {

    private final Application application;
    private final Map<Class<?>, Consumer<JobContext>> bound = new ConcurrentHashMap<>();

    public JobHandlers(Application application) {
        this.application = application;
    }

    <J extends ShouldQueue> void bind(Class<J> type, BiConsumer<J, JobContext> handler) {
        bound.put(type, context -> handler.accept(type.cast(context.job()), context));
    }

    void requireHandler(ShouldQueue job) {
        if (!bound.containsKey(job.getClass())
                && Injector.findMethod(job.getClass(), "handle").isEmpty()) {
            throw new InvalidPayloadException(
                    job.getClass().getName() + " cannot be run: it has no method named handle.");
        }
    }

    void handle(JobContext context) {
        pass(context, context.job().middleware(), 0);
    }

    private void pass(JobContext context, List<JobMiddleware> middleware, int index) {
        if (index < middleware.size()) {
            middleware.get(index).handle(context, () -> pass(context, middleware, index + 1));
            return;
        }
        Consumer<JobContext> handler = bound.get(context.job().getClass());
        if (handler != null) {
            handler.accept(context);
        } else {
            application.call(context.job(), "handle", context);
        }
    }
}
