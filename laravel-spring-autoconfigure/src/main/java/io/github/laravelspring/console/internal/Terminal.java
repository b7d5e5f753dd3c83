package io.github.laravelspring.console.internal;

import java.io.Console;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Where a command writes, and whom it can ask. */
public final class Terminal {

    private static final Pattern CONTROL_CHARACTERS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    public enum Tone {
        PLAIN(0),
        INFO(32),
        WARNING(33),
        ERROR(31);

        private final int ansiCode;

        Tone(int ansiCode) {
            this.ansiCode = ansiCode;
        }
    }

    private final Consumer<String> output;
    private final Consumer<String> errorOutput;
    private final boolean coloured;
    private final @Nullable Console keyboard;

    private Terminal(
            Consumer<String> output, Consumer<String> errorOutput, boolean coloured, @Nullable Console keyboard) {
        this.output = output;
        this.errorOutput = errorOutput;
        this.coloured = coloured;
        this.keyboard = keyboard;
    }

    @SuppressWarnings("SystemConsoleNull")
    static Terminal system() {
        Console console = System.console();
        boolean attached = console != null && isTerminal(console);
        boolean coloured = attached && System.getenv("NO_COLOR") == null;
        return new Terminal(System.out::println, System.err::println, coloured, attached ? console : null);
    }

    static Terminal capturing(StringWriter output, StringWriter errorOutput) {
        return new Terminal(line -> output.write(line + "\n"), line -> errorOutput.write(line + "\n"), false, null);
    }

    Terminal restricted(boolean quiet, boolean unattended) {
        return new Terminal(quiet ? line -> {} : output, errorOutput, coloured, quiet || unattended ? null : keyboard);
    }

    public void line(String text, Tone tone) {
        output.accept(paint(text, tone));
    }

    public void error(String text) {
        errorOutput.accept(paint(text, Tone.ERROR));
    }

    public Optional<String> ask(String question) {
        return Optional.ofNullable(keyboard)
                .map(console -> console.readLine("%s ", paint(question, Tone.INFO)))
                .map(String::strip)
                .filter(answer -> !answer.isEmpty());
    }

    /** Control characters are dropped, so that stored text cannot drive the terminal. */
    private String paint(String text, Tone tone) {
        String safe = CONTROL_CHARACTERS.matcher(text).replaceAll("");
        return coloured && tone != Tone.PLAIN ? "\033[" + tone.ansiCode + "m" + safe + "\033[0m" : safe;
    }

    /** Since Java 22 there can be a console without a terminal, and a method that tells. */
    private static boolean isTerminal(Console console) {
        Method isTerminal = ReflectionUtils.findMethod(Console.class, "isTerminal");
        return isTerminal == null || Boolean.TRUE.equals(ReflectionUtils.invokeMethod(isTerminal, console));
    }
}
