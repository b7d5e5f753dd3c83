package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.Injector;
import io.github.laravelspring.support.internal.Suggestions;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;
import picocli.CommandLine.ParameterException;

/** Runs the commands that are beans, each in a scope of its own. */
public final class DefaultConsoleKernel implements ConsoleKernel {

    private static final Logger LOG = LoggerFactory.getLogger(DefaultConsoleKernel.class);
    private static final String LIBRARY_PACKAGE = "io.github.laravelspring.";

    private final Application application;
    private final SingletonSupplier<SortedMap<String, Command>> commands;

    public DefaultConsoleKernel(Application application, ObjectProvider<Command> beans) {
        this.application = application;
        this.commands = SingletonSupplier.of(() -> index(beans.orderedStream().toList()));
    }

    @Override
    public CommandResult call(String command, String... arguments) {
        StringWriter output = new StringWriter();
        StringWriter errorOutput = new StringWriter();
        int exitCode = run(command, List.of(arguments), Terminal.capturing(output, errorOutput));
        return new CommandResult(exitCode, output.toString(), errorOutput.toString());
    }

    @Override
    public int handle(List<String> commandLine) {
        List<String> arguments = new ArrayList<>(commandLine);
        String name = arguments.stream()
                .filter(word -> !word.startsWith("-"))
                .findFirst()
                .orElse("list");
        arguments.remove(name);
        return run(name, arguments, Terminal.system());
    }

    @Override
    public SortedMap<String, Command> all() {
        return commands.obtain();
    }

    int run(String name, List<String> arguments, Terminal terminal) {
        Command command = all().get(name);
        if (command == null) {
            terminal.error(
                    "There is no command \"%s\".%s".formatted(name, Suggestions.didYouMean(name, all().keySet())));
            return Command.FAILURE;
        }
        CommandSyntax syntax = new CommandSyntax(command);
        try {
            return run(command, syntax, syntax.parse(arguments), terminal);
        } catch (ParameterException mistake) {
            terminal.error(mistake.getMessage() + "\nSee \"artisan help " + name + "\".");
            return Command.INVALID;
        }
    }

    private int run(Command command, CommandSyntax syntax, CommandInput input, Terminal terminal) {
        if (syntax.hasGlobal("help")) {
            terminal.line(syntax.usage(), Terminal.Tone.PLAIN);
            return Command.SUCCESS;
        }
        try (ExecutionScope scope = application.openScope()) {
            Terminal restricted = terminal.restricted(syntax.hasGlobal("quiet"), syntax.hasGlobal("no-interaction"));
            scope.put(Invocation.KEY, new Invocation(this, input, restricted));
            return application.call(command, "handle") instanceof Integer exitCode ? exitCode : Command.SUCCESS;
        } catch (RuntimeException failure) {
            report(failure, terminal, syntax.hasGlobal("verbose"));
            return Command.FAILURE;
        }
    }

    private void report(RuntimeException failure, Terminal terminal, boolean verbose) {
        Throwable cause =
                failure instanceof UndeclaredThrowableException wrapper ? wrapper.getUndeclaredThrowable() : failure;
        if (!application.runningInConsole()) {
            LOG.error("A command failed", cause);
        }
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        String summary = cause instanceof MisconfigurationException
                ? cause.getMessage()
                : cause + "\nAdd -v for the stack trace.";
        terminal.error(verbose ? trace.toString() : String.valueOf(summary));
    }

    /** An application's command replaces the library's of the same name. */
    private static SortedMap<String, Command> index(List<Command> beans) {
        SortedMap<String, Command> byName = new TreeMap<>();
        for (Command command : beans) {
            if (Injector.findMethod(command.getClass(), "handle").isEmpty()) {
                throw new MisconfigurationException(
                        "The command " + command.getClass().getName() + " has no handle method.",
                        "Declare one that returns void or an exit code.");
            }
            byName.merge(Signature.parse(command.signature()).name(), command, DefaultConsoleKernel::preferred);
        }
        return Collections.unmodifiableSortedMap(byName);
    }

    private static Command preferred(Command first, Command second) {
        if (isBuiltIn(first) == isBuiltIn(second)) {
            throw new MisconfigurationException(
                    "The commands %s and %s have the same name."
                            .formatted(
                                    first.getClass().getName(),
                                    second.getClass().getName()),
                    "Rename one in its signature.");
        }
        return isBuiltIn(first) ? second : first;
    }

    private static boolean isBuiltIn(Command command) {
        return command.getClass().getName().startsWith(LIBRARY_PACKAGE)
                && command.getClass().getEnclosingClass() == null;
    }
}
