package io.github.laravelspring.console.tinker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.springframework.util.StringUtils;

/** One JShell, whose results and errors go to a command's output. */
final class TinkerSession implements AutoCloseable {

    private static final List<String> IMPORTS =
            List.of("java.util.*", "java.time.*", "static io.github.laravelspring.Helpers.*");

    private final Command output;
    private final CompilerClassPath classPath;
    private final ClassAliases aliases;
    private final JShell shell;
    private String unfinished = "";

    TinkerSession(Application application, List<String> dontAlias, Command output) throws IOException {
        ClassLoader loader = requireNonNull(application.context().getClassLoader());
        this.output = output;
        this.aliases = new ClassAliases(loader, application.packages(), dontAlias);
        this.classPath = new CompilerClassPath(loader);
        this.shell = JShell.builder()
                .executionEngine(new InProcessExecution(loader), Map.of())
                .compilerOptions("-proc:none", "-parameters")
                .build();
        shell.addToClasspath(classPath.toString());
        IMPORTS.forEach(name -> shell.eval("import " + name + ";"));
    }

    /** Whether the last line left a snippet unfinished. */
    boolean isWaiting() {
        return !unfinished.isBlank();
    }

    void forgetUnfinished() {
        unfinished = "";
    }

    /** Runs the snippets that are complete, up to the first that fails, and says whether none did. */
    boolean run(String code) {
        unfinished += code;
        while (isWaiting()) {
            CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(unfinished);
            if (next.completeness() == Completeness.EMPTY) {
                forgetUnfinished();
            } else if (!next.completeness().isComplete()) {
                return true;
            } else if (evaluate(next.source())) {
                unfinished = next.remaining();
            } else {
                forgetUnfinished();
                return false;
            }
        }
        return true;
    }

    /** Runs code line by line, as if it were typed, except that a line which starts with a dot goes on from the one before. */
    boolean runToEnd(String code) {
        for (String line : code.split("\\n(?![ \\t]*\\.)", -1)) {
            if (!run(line + "\n")) {
                return false;
            }
        }
        if (isWaiting()) {
            output.error("The code ends in the middle of: " + unfinished.strip());
        }
        return !isWaiting();
    }

    /** The whole lines that could go on from this one. */
    List<String> completions(String typed) {
        importNamesIn(typed);
        int[] anchor = new int[1];
        Stream<String> members =
                shell.sourceCodeAnalysis().completionSuggestions(typed, typed.length(), anchor).stream()
                        .map(suggestion -> suggestion.continuation());
        String before = typed.substring(0, Math.max(0, anchor[0]));
        Stream<String> classes =
                before.endsWith(".") ? Stream.empty() : aliases.startingWith(typed.substring(before.length()));
        return Stream.concat(members, classes).distinct().map(before::concat).toList();
    }

    @Override
    public void close() throws IOException {
        try (classPath) {
            shell.close();
        }
    }

    private boolean evaluate(String source) {
        if (!source.strip().startsWith("import ")) {
            importNamesIn(source);
        }
        boolean succeeded = true;
        for (SnippetEvent event : shell.eval(source)) {
            if (event.causeSnippet() == null) {
                succeeded &= report(event);
            }
        }
        return succeeded;
    }

    /** Importing each class when it is first named keeps the start quick. What the user declares or imports stands. */
    private void importNamesIn(String source) {
        Set<String> declared = Stream.concat(
                        shell.types().map(type -> type.name()), shell.imports().map(imported -> imported.name()))
                .collect(Collectors.toSet());
        aliases.namedIn(source, declared).forEach(name -> shell.eval("import " + name + ";"));
    }

    private boolean report(SnippetEvent event) {
        if (event.status() == Snippet.Status.REJECTED) {
            shell.diagnostics(event.snippet())
                    .filter(Diag::isError)
                    .forEach(fault -> output.error(fault.getMessage(Locale.ROOT)));
            return false;
        }
        if (event.exception() != null) {
            output.error(describe(event.exception()));
            return false;
        }
        if (event.snippet() instanceof DeclarationSnippet declaration && event.status() != Snippet.Status.VALID) {
            output.warn(declaration.name() + " cannot be used until these are declared: "
                    + shell.unresolvedDependencies(declaration).toList());
        } else if (StringUtils.hasLength(event.value())) {
            output.line("= " + event.value());
        }
        return true;
    }

    private static String describe(Throwable failure) {
        String type = failure instanceof EvalException thrown ? thrown.getExceptionClassName() + ": " : "";
        String cause = failure.getCause() == null ? "" : "\nCaused by " + describe(failure.getCause());
        return type + requireNonNullElse(failure.getMessage(), "") + cause;
    }
}
