package io.github.laravelspring.console;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.foundation.internal.ClassScan;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.springframework.lang.CheckReturnValue;

/** The facade of {@link ConsoleKernel}. */
public final class Artisan {

    private Artisan() {}

    public static CommandResult call(String command, String... arguments) {
        return kernel().call(command, arguments);
    }

    public static CommandResult call(String command, Map<String, ?> parameters) {
        return kernel().call(command, parameters);
    }

    public static CommandResult call(Class<? extends Command> command, String... arguments) {
        return kernel().call(command, arguments);
    }

    public static void queue(String command, String... arguments) {
        new CommandDispatch(null, null).queue(command, arguments);
    }

    public static void queue(String command, Map<String, ?> parameters) {
        new CommandDispatch(null, null).queue(command, parameters);
    }

    @CheckReturnValue
    public static CommandDispatch onConnection(String connection) {
        return new CommandDispatch(connection, null);
    }

    @CheckReturnValue
    public static CommandDispatch onQueue(String queue) {
        return new CommandDispatch(null, queue);
    }

    /** Defines a command by a lambda, as a rule in a provider's {@code boot} method. */
    public static ClosureCommand command(String signature, ClosureCommand.Body body) {
        ClosureCommand command = new ClosureCommand(signature, body);
        kernel().add(command);
        return command;
    }

    public static <A> ClosureCommand command(String signature, ClosureCommand.WithService<A> body) {
        return command(signature, ClosureCommand.injecting(body));
    }

    public static <A, B> ClosureCommand command(String signature, ClosureCommand.WithServices<A, B> body) {
        return command(signature, ClosureCommand.injecting(body));
    }

    /** Adds a command that need not be a bean. */
    public static void add(Class<? extends Command> command) {
        kernel().add(App.make(command));
    }

    /** Adds the commands in a Java package and those below it. */
    public static void load(String packageName) {
        ClassScan.subtypes(App.current(), List.of(packageName), Command.class).forEach(Artisan::add);
    }

    public static SortedMap<String, Command> all() {
        return kernel().all();
    }

    @CheckReturnValue
    public static PendingCommand test(String command, String... arguments) {
        return new PendingCommand(command, List.of(arguments));
    }

    private static ConsoleKernel kernel() {
        return Facade.root(ConsoleKernel.class);
    }
}
