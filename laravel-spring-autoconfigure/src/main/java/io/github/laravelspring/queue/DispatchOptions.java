package io.github.laravelspring.queue;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a dispatch asks for. Null leaves an option to the job, and then to the connection.
 *
 * @param catching what to call if the job, or one of its chain, fails for good
 */
public record DispatchOptions(
        @Nullable String connection,
        @Nullable String queue,
        @Nullable Duration delay,
        @Nullable Boolean afterCommit,
        List<FailureCallback> catching) {

    public static final DispatchOptions NONE = new DispatchOptions(null, null, null, null, List.of());

    public DispatchOptions {
        catching = List.copyOf(catching);
    }

    public DispatchOptions withConnection(@Nullable String name) {
        return new DispatchOptions(name, queue, delay, afterCommit, catching);
    }

    public DispatchOptions withQueue(@Nullable String name) {
        return new DispatchOptions(connection, name, delay, afterCommit, catching);
    }

    public DispatchOptions withDelay(@Nullable Duration pause) {
        return new DispatchOptions(connection, queue, pause, afterCommit, catching);
    }

    public DispatchOptions withAfterCommit(boolean waits) {
        return new DispatchOptions(connection, queue, delay, waits, catching);
    }

    public DispatchOptions withCatching(FailureCallback callback) {
        return new DispatchOptions(
                connection,
                queue,
                delay,
                afterCommit,
                Stream.concat(catching.stream(), Stream.of(callback)).toList());
    }
}
