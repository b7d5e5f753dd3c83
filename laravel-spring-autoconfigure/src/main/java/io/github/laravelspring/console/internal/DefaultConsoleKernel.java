package io.github.laravelspring.console.internal;

import io.github.laravelspring.console.ArtisanStarting;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.CommandFinished;
import io.github.laravelspring.console.CommandResult;
import io.github.laravelspring.console.CommandStarting;
import io.github.laravelspring.console.ConsoleKernel;
import io.github.laravelspring.console.Isolatable;
import io.github.laravelspring.console.Respondent;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;

/** Runs commands, each in a scope of its own. */
public final class DefaultConsoleKernel implements ConsoleKernel {

    private static final Logger LOG = LoggerFactory.getLogger(DefaultConsoleKernel.class);

    private final Application application;
    private final CommandRegistry commands;
    private final AtomicBoolean started = new AtomicBoolean();

    public DefaultConsoleKernel(Application application, ObjectProvider<Command> beans) {
        this.application = application;
        this.commands = new CommandRegistry(beans);
    }

    @Override
    public CommandResult call(String command, String... arguments) {
        StringWriter output = new StringWriter();
        StringWriter errorOutput = new StringWriter();
        Screen screen = Screen.of(line -> output.write(line + "\n"), line -> errorOutput.write(line + "\n"));
        int exitCode = run(command, List.of(arguments), new Terminal(screen, null, false));
        return new CommandResult(exitCode, output.toString(), errorOutput.toString());
    }

    @Override
    public int converse(String command, List<String> arguments, Respondent respondent, Consumer<String> output) {
        return run(command, arguments, new Terminal(Screen.of(output, output), respondent, false));
    }

    @Override
    public int handle(List<String> commandLine) {
        List<String> arguments = new ArrayList<>(commandLine);
        String name = arguments.stream()
                .filter(word -> !word.startsWith("-"))
                .findFirst()
                .orElse("list");
        arguments.remove(name);
        try (SystemScreen screen = new SystemScreen()) {
            return run(name, arguments, new Terminal(screen, screen.keyboard(), true));
        }
    }

    @Override
    public void add(Command command) {
        commands.add(List.of(command));
    }

    @Override
    public SortedMap<String, Command> all() {
        return commands.all();
    }

    int run(String line, List<String> arguments, Terminal terminal) {
        if (started.compareAndSet(false, true)) {
            application.context().publishEvent(new ArtisanStarting(this));
        }
        try {
            CommandWords words = CommandWords.of(line, arguments);
            Command command = all().get(words.name());
            if (command == null) {
                throw new CommandFailedException(CommandWords.unknown(all(), words.name()), Command.FAILURE);
            }
            return run(command, words, terminal);
        } catch (RuntimeException failure) {
            return report(failure, terminal, false);
        }
    }

    private int run(Command command, CommandWords words, Terminal terminal) {
        CommandSyntax syntax = new CommandSyntax(command);
        CommandInput input = syntax.parse(words.arguments());
        if (syntax.hasGlobal("help")) {
            terminal.line(syntax.usage(), Terminal.Tone.PLAIN);
            return Command.SUCCESS;
        }
        Terminal restricted = terminal.restricted(syntax.hasGlobal("quiet"), syntax.hasGlobal("no-interaction"));
        try (ExecutionScope scope = application.openScope();
                Traps traps = new Traps()) {
            Invocation invocation = new Invocation(this, input, restricted, traps);
            scope.put(Invocation.KEY, invocation);
            application.context().publishEvent(new CommandStarting(words.name(), input.arguments(), input.options()));
            int exitCode = execute(command, words.name(), invocation, syntax.hasGlobal("verbose"));
            application.context().publishEvent(new CommandFinished(words.name(), exitCode));
            return exitCode;
        }
    }

    private int execute(Command command, String name, Invocation invocation, boolean verbose) {
        IntSupplier work =
                () -> application.call(command, "handle") instanceof Integer exitCode ? exitCode : Command.SUCCESS;
        try {
            return command instanceof Isolatable isolatable
                            && invocation.input().given().contains(Isolation.OPTION)
                    ? new Isolation(application, invocation).run(name, isolatable, work)
                    : work.getAsInt();
        } catch (RuntimeException failure) {
            return report(failure, invocation.terminal(), verbose);
        }
    }

    private int report(RuntimeException failure, Terminal terminal, boolean verbose) {
        terminal.status("");
        if (failure instanceof CommandFailedException deliberate) {
            terminal.error(String.valueOf(deliberate.getMessage()));
            return deliberate.exitCode();
        }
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
        return Command.FAILURE;
    }
}
