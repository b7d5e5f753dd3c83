package io.github.laravelspring.queue;

import io.github.laravelspring.foundation.Swappable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The configured queue connections. {@link Queue} is its facade. A null name stands for the default one. */
@Swappable
public interface QueueManager {

    /** Stores the jobs, in as few round trips as their queues allow. If one cannot be encoded, none is stored. */
    void push(List<JobDispatch> jobs);

    /** Stores a payload as it is, at once. */
    void pushRaw(@Nullable String connection, @Nullable String queue, String payload);

    /** The jobs that are waiting or delayed, and on the database and Redis those that are running. */
    long size(@Nullable String connection, @Nullable String queue);

    /** Deletes what {@link #size} counts, and gives the number. */
    long clear(@Nullable String connection, @Nullable String queue);

    /** Adds a driver that {@code laravel.queue.connections.<name>.driver} can name. */
    void extend(String driver, Function<QueueConnectionSettings, ? extends QueueDriver> factory);

    /** Calls back for one of the events in {@code queue.events}, on the thread that it happens in. */
    <E> void listen(Class<E> event, Consumer<? super E> callback);
}
