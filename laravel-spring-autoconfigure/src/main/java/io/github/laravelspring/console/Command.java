package io.github.laravelspring.console;

import io.github.laravelspring.console.internal.Invocation;
import io.github.laravelspring.console.internal.Terminal;
import io.github.laravelspring.console.internal.TextTable;
import io.github.laravelspring.foundation.App;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    protected final String argument(String name) {
        return optionalArgument(name)
                .orElseThrow(() -> new IllegalStateException(
                        "The argument \"" + name + "\" was not given. Read it with optionalArgument()."));
    }

    protected final Optional<String> optionalArgument(String name) {
        return Optional.ofNullable((String) Invocation.current().input().argument(name));
    }

    /** The values of an argument that is declared with {@code *}. */
    protected final List<String> arguments(String name) {
        return strings(Invocation.current().input().argument(name));
    }

    /** Every declared argument: text, a list of texts, or null. */
    protected final Map<String, @Nullable Object> arguments() {
        return Invocation.current().input().arguments();
    }

    protected final @Nullable String option(String name) {
        return Objects.toString(Invocation.current().input().option(name), null);
    }

    /** Whether an option that takes no value was given. */
    protected final boolean flag(String name) {
        return Boolean.TRUE.equals(Invocation.current().input().option(name));
    }

    /** The values of an option that is declared with {@code =*}. */
    protected final List<String> options(String name) {
        return strings(Invocation.current().input().option(name));
    }

    /** Every declared option: text, a list of texts, a boolean, or null. */
    protected final Map<String, @Nullable Object> options() {
        return Invocation.current().input().options();
    }

    protected final void line(String text) {
        terminal().line(text, Terminal.Tone.PLAIN);
    }

    protected final void info(String text) {
        terminal().line(text, Terminal.Tone.INFO);
    }

    protected final void comment(String text) {
        terminal().line(text, Terminal.Tone.WARNING);
    }

    protected final void warn(String text) {
        terminal().line(text, Terminal.Tone.WARNING);
    }

    /** Writes to standard error. */
    protected final void error(String text) {
        terminal().error(text);
    }

    protected final void newLine() {
        line("");
    }

    protected final void table(List<String> headers, List<? extends List<?>> rows) {
        TextTable.lines(headers, rows).forEach(this::line);
    }

    /** Asks for a line of text; without a terminal, or for an empty answer, gives the fallback. */
    protected final String ask(String question, String fallback) {
        return terminal().ask(question).orElse(fallback);
    }

    /** Asks for yes or no; without a terminal the answer is no. */
    protected final boolean confirm(String question) {
        return ask(question + " (yes/no)", "no").matches("(?i)y(es)?");
    }

    /** Guards a destructive command: in production it needs {@code --force} or a yes. */
    protected final boolean confirmToProceed() {
        boolean forced = Boolean.TRUE.equals(options().get("force"));
        if (forced || !App.isProduction() || confirm("This application is in production. Go on?")) {
            return true;
        }
        error("Stopped, because the application is in production. Add --force to run the command anyway.");
        return false;
    }

    /** Runs another command, which writes to this one's output, and gives its exit code. */
    protected final int call(String command, String... arguments) {
        return Invocation.current().call(command, List.of(arguments));
    }

    private static Terminal terminal() {
        return Invocation.current().terminal();
    }

    private static List<String> strings(@Nullable Object value) {
        Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
        return values.filter(Objects::nonNull).map(Object::toString).toList();
    }
}
