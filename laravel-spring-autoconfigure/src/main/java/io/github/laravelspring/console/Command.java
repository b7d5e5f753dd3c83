package io.github.laravelspring.console;

import io.github.laravelspring.console.internal.CommandWords;
import io.github.laravelspring.console.internal.Invocation;
import io.github.laravelspring.console.internal.Prompts;
import io.github.laravelspring.console.internal.Terminal;
import io.github.laravelspring.console.internal.TextTable;
import io.github.laravelspring.foundation.App;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;

/**
 * An Artisan command. Declare it as a bean, with a method named {@code handle} that returns nothing or an exit code;
 * the method's parameters come from the container. Input and output belong to the current run, so one command object
 * can run on several threads.
 */
public abstract class Command {

    public static final int SUCCESS = 0;
    public static final int FAILURE = 1;
    public static final int INVALID = 2;

    /** The name, arguments and options in Laravel's syntax: {@code "report:send {team} {--dry-run}"}. */
    public abstract String signature();

    public String description() {
        return "";
    }

    /** The value of an argument that is required or has a default. */
    public final String argument(String name) {
        return optionalArgument(name)
                .orElseThrow(() -> new IllegalStateException(
                        "The argument \"" + name + "\" was not given. Read it with optionalArgument()."));
    }

    public final Optional<String> optionalArgument(String name) {
        return Optional.ofNullable((String) Invocation.current().input().argument(name));
    }

    /** The values of an argument that is declared with {@code *}. */
    public final List<String> arguments(String name) {
        return strings(Invocation.current().input().argument(name));
    }

    /** Every declared argument: text, a list of texts, or null. */
    public final Map<String, @Nullable Object> arguments() {
        return Invocation.current().input().arguments();
    }

    public final @Nullable String option(String name) {
        return Objects.toString(Invocation.current().input().option(name), null);
    }

    /** Whether an option that takes no value was given. */
    public final boolean flag(String name) {
        return Boolean.TRUE.equals(Invocation.current().input().option(name));
    }

    /** Whether the command line named the option, with a value or without. */
    public final boolean optionGiven(String name) {
        return Invocation.current().input().given().contains(name);
    }

    /** The values of an option that is declared with {@code =*}. */
    public final List<String> options(String name) {
        return strings(Invocation.current().input().option(name));
    }

    /** Every declared option: text, a list of texts, a boolean, or null. */
    public final Map<String, @Nullable Object> options() {
        return Invocation.current().input().options();
    }

    public final void line(String text) {
        terminal().line(text, Terminal.Tone.PLAIN);
    }

    public final void info(String text) {
        terminal().line(text, Terminal.Tone.INFO);
    }

    public final void comment(String text) {
        terminal().line(text, Terminal.Tone.WARNING);
    }

    public final void warn(String text) {
        terminal().line(text, Terminal.Tone.WARNING);
    }

    public final void question(String text) {
        terminal().line(text, Terminal.Tone.QUESTION);
    }

    /** Ends the command with this error and the exit code 1. */
    @Contract("_ -> fail")
    public final void fail(String message) {
        throw new CommandFailedException(message, FAILURE);
    }

    /** Writes to standard error. */
    public final void error(String text) {
        terminal().error(text);
    }

    public final void newLine() {
        line("");
    }

    public final void newLine(int count) {
        for (int written = 0; written < count; written++) {
            newLine();
        }
    }

    public final void table(List<String> headers, List<? extends List<?>> rows) {
        TextTable.lines(headers, rows).forEach(this::line);
    }

    /** A bar to drive by hand; with a total of 0 it only counts. */
    public final ProgressBar createProgressBar(long total) {
        return new ProgressBar(terminal(), total);
    }

    /** Does the work for each item, with a bar that shows how far it is. */
    public final <T> void withProgressBar(Iterable<T> items, Consumer<? super T> work) {
        ProgressBar bar = createProgressBar(items instanceof Collection<?> all ? all.size() : 0);
        bar.start();
        for (T item : items) {
            work.accept(item);
            bar.advance();
        }
        bar.finish();
    }

    /** Whether there is somebody to answer questions. If not, each takes its default, or ends the command. */
    public final boolean isInteractive() {
        return terminal().isInteractive();
    }

    /** Asks for a line of text until it gets one. */
    public final String ask(String question) {
        return anticipate(question, List.of());
    }

    /** Asks for a line of text; an empty answer gives the fallback. */
    public final String ask(String question, String fallback) {
        return anticipate(question, List.of(), fallback);
    }

    /** Asks without showing or remembering the answer, which is not trimmed. */
    public final String secret(String question) {
        return prompts().secret(question);
    }

    /** Asks for any text, and offers these answers on Tab. */
    public final String anticipate(String question, List<String> suggestions) {
        return anticipate(question, typed -> suggestions);
    }

    public final String anticipate(String question, List<String> suggestions, String fallback) {
        return prompts().text(question, fallback, typed -> suggestions);
    }

    /** The function is given what has been typed so far. */
    public final String anticipate(String question, Function<String, List<String>> suggestions) {
        return prompts().text(question, null, suggestions);
    }

    /** Asks for yes or no, where no is the default. */
    public final boolean confirm(String question) {
        return confirm(question, false);
    }

    public final boolean confirm(String question, boolean fallback) {
        return prompts().confirm(question, fallback);
    }

    /** Asks for one of the choices, by its text or its number. */
    public final String choice(String question, List<String> choices) {
        return choice(question, choices, null, 0);
    }

    public final String choice(String question, List<String> choices, int defaultIndex) {
        return choice(question, choices, defaultIndex, 0);
    }

    /** The command fails after that many wrong answers; 0 allows any number. */
    public final String choice(String question, List<String> choices, @Nullable Integer defaultIndex, int attempts) {
        String fallback = defaultIndex == null ? null : choices.get(defaultIndex);
        return prompts().choose(question, choices, fallback, attempts, false).get(0);
    }

    /** Asks for one or more of the choices. */
    public final List<String> choices(String question, List<String> choices) {
        return prompts().choose(question, choices, null, 0, true);
    }

    public final List<String> choices(String question, List<String> choices, int defaultIndex) {
        return prompts().choose(question, choices, choices.get(defaultIndex), 0, true);
    }

    /** Guards a destructive command: in production it needs {@code --force} or a yes. */
    public final boolean confirmToProceed() {
        boolean forced = Boolean.TRUE.equals(options().get("force"));
        if (forced || !App.isProduction() || confirm("This application is in production. Go on?")) {
            return true;
        }
        error("Stopped, because the application is in production. Add --force to run the command anyway.");
        return false;
    }

    /** Runs another command, which writes to this one's output, and gives its exit code. */
    public final int call(String command, String... arguments) {
        return Invocation.current().call(command, List.of(arguments), false);
    }

    public final int call(String command, Map<String, ?> parameters) {
        return call(command, CommandWords.from(Artisan.all(), command, parameters));
    }

    /** Runs another command, which asks nothing and writes only its errors. */
    public final int callSilently(String command, String... arguments) {
        return Invocation.current().call(command, List.of(arguments), true);
    }

    public final int callSilently(String command, Map<String, ?> parameters) {
        return callSilently(command, CommandWords.from(Artisan.all(), command, parameters));
    }

    /**
     * Until the command ends, the signal runs the handler, on a thread of its own, and does not end the process. This has
     * no effect in a command that is called from code, a queue or the schedule.
     */
    public final void trap(CommandSignal signal, Runnable handler) {
        Invocation.current().trap(signal, handler);
    }

    public final void trap(List<CommandSignal> signals, Consumer<CommandSignal> handler) {
        signals.forEach(signal -> trap(signal, () -> handler.accept(signal)));
    }

    private static Prompts prompts() {
        return new Prompts(terminal());
    }

    private static Terminal terminal() {
        return Invocation.current().terminal();
    }

    private static List<String> strings(@Nullable Object value) {
        Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
        return values.filter(Objects::nonNull).map(Object::toString).toList();
    }
}
