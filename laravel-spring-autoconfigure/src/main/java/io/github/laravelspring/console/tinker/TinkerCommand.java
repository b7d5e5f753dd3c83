package io.github.laravelspring.console.tinker;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.console.Question;
import io.github.laravelspring.console.internal.Invocation;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs Java, as it is typed, inside the application. */
public final class TinkerCommand extends Command {

    private static final Set<String> FAREWELLS = Set.of("exit", "quit", "/exit");

    private final List<String> commands;
    private final List<String> dontAlias;

    public TinkerCommand(List<String> commands, List<String> dontAlias) {
        this.commands = commands;
        this.dontAlias = dontAlias;
    }

    @Override
    public String signature() {
        return "tinker {file? : Run this file of snippets, and end} {--execute= : Run this code, and end}";
    }

    @Override
    public String description() {
        return "Run Java inside the application";
    }

    int handle(Application application) throws IOException {
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            fail("tinker needs a JDK, and this Java has no module jdk.jshell.");
        }
        String script = script(application);
        if (script == null && !isInteractive()) {
            fail("There is no terminal to type in. Give tinker a file, or --execute.");
        }
        try (TinkerSession session = new TinkerSession(application, dontAlias, this)) {
            if (script != null) {
                return session.runToEnd(script) ? SUCCESS : FAILURE;
            }
            converse(session);
            return SUCCESS;
        }
    }

    private @Nullable String script(Application application) throws IOException {
        Path file = optionalArgument("file").map(application::basePath).orElse(null);
        if (file != null && !Files.isRegularFile(file)) {
            fail("There is no file " + file + ".");
        }
        return file == null ? option("execute") : TextFiles.decode(Files.readAllBytes(file), file.toString());
    }

    private void converse(TinkerSession session) {
        comment("Java " + Runtime.version().feature()
                + " inside your application. Tab completes; exit or Ctrl-D leaves.");
        while (true) {
            String line = read(session).orElse(null);
            if (line == null || (!session.isWaiting() && FAREWELLS.contains(line.strip()))) {
                return;
            }
            if (!session.isWaiting() && isCommand(line)) {
                call(line);
            } else {
                session.run(line + "\n");
            }
        }
    }

    /** Ctrl-C drops what has been typed so far. */
    private Optional<String> read(TinkerSession session) {
        Question prompt = new Question(">", session.isWaiting() ? ". " : "> ", false, List.of(), session::completions);
        try {
            return Invocation.current().terminal().read(prompt);
        } catch (CommandFailedException interrupted) {
            session.forgetUnfinished();
            return Optional.of("");
        }
    }

    private boolean isCommand(String line) {
        String[] words = line.strip().split("\\s+", -1);
        return commands.contains(words[0]) && (words.length == 1 || words[1].matches("--?\\p{L}.*|[\\p{L}\\w].*"));
    }
}
