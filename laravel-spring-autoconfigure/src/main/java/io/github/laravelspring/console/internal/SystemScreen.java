package io.github.laravelspring.console.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.console.Question;
import io.github.laravelspring.console.Respondent;
import java.io.Console;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** The process's own standard streams. JLine is loaded only when a terminal is asked something or shown an error. */
final class SystemScreen implements Screen, AutoCloseable {

    private static final String ERASE_LINE = "\r\033[K";

    /** Cuts a status off at the edge, because one that wrapped could not be erased. */
    private static final String WITHOUT_WRAPPING = "\033[?7l%s\033[?7h";

    private final @Nullable Console console = attachedConsole();
    private final boolean capable = console != null && !"dumb".equals(System.getenv("TERM"));
    private final boolean coloured = capable && !StringUtils.hasLength(System.getenv("NO_COLOR"));
    private @Nullable LineEditor editor;
    private String status = "";

    static boolean hasLineEditor() {
        return ClassUtils.isPresent("org.jline.reader.LineReader", SystemScreen.class.getClassLoader());
    }

    /** Null when there is nobody to ask. */
    @Nullable
    Respondent keyboard() {
        return console == null ? null : this::read;
    }

    @Override
    public void line(String text, Terminal.Tone tone) {
        print(System.out, coloured ? tone.paint(text) : text);
    }

    @Override
    public void error(String text) {
        boolean red = coloured && hasLineEditor() && LineEditor.isErrorOutputTerminal();
        print(System.err, red ? Terminal.Tone.ERROR.paint(text) : text);
    }

    @Override
    public synchronized void status(String text) {
        if (capable && !(text.isEmpty() && status.isEmpty())) {
            status = text;
            System.out.print(ERASE_LINE + WITHOUT_WRAPPING.formatted(text));
            System.out.flush();
        }
    }

    @Override
    public void close() {
        status("");
        if (editor != null) {
            editor.close();
        }
    }

    private synchronized void print(PrintStream stream, String text) {
        String shown = status;
        status("");
        stream.println(text);
        status(shown);
    }

    private Optional<String> read(Question question) {
        status("");
        String prompt = coloured ? Terminal.Tone.INFO.paint(question.prompt()) : question.prompt();
        if (capable && hasLineEditor()) {
            if (editor == null) {
                editor = new LineEditor();
            }
            return editor.read(question, prompt);
        }
        Console plain = requireNonNull(console);
        return question.secret()
                ? Optional.ofNullable(plain.readPassword("%s", prompt)).map(String::new)
                : Optional.ofNullable(plain.readLine("%s", prompt));
    }

    /** Since Java 22 there can be a console without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static @Nullable Console attachedConsole() {
        Console console = System.console();
        Method isTerminal = ReflectionUtils.findMethod(Console.class, "isTerminal");
        boolean attached = console != null
                && (isTerminal == null || Boolean.TRUE.equals(ReflectionUtils.invokeMethod(isTerminal, console)));
        return attached ? console : null;
    }
}
