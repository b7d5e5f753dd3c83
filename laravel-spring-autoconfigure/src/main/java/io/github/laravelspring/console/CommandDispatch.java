package io.github.laravelspring.console;

import io.github.laravelspring.console.internal.CommandQueue;
import io.github.laravelspring.console.internal.CommandWords;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** Where a command is to be queued: {@code Artisan.onQueue("reports").queue("report:send", "sales")}. Immutable. */
public final class CommandDispatch {

    private final @Nullable String connection;
    private final @Nullable String queue;

    CommandDispatch(@Nullable String connection, @Nullable String queue) {
        this.connection = connection;
        this.queue = queue;
    }

    @CheckReturnValue
    public CommandDispatch onConnection(String name) {
        return new CommandDispatch(name, queue);
    }

    @CheckReturnValue
    public CommandDispatch onQueue(String name) {
        return new CommandDispatch(connection, name);
    }

    /** Takes what {@link ConsoleKernel#call(String, String...)} takes. The job fails if the exit code is not 0. */
    public void queue(String command, String... arguments) {
        CommandWords words = CommandWords.of(command, List.of(arguments));
        words.check(Facade.root(ConsoleKernel.class).all());
        App.current()
                .find(CommandQueue.class)
                .orElseThrow(() -> new MisconfigurationException(
                        "A command cannot be queued without the queue component.",
                        "Set laravel.queue.enabled to true."))
                .push(words, connection, queue);
    }

    public void queue(String command, Map<String, ?> parameters) {
        queue(command, CommandWords.from(Facade.root(ConsoleKernel.class).all(), command, parameters));
    }
}
