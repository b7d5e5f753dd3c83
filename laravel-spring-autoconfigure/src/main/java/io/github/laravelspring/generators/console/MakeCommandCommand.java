package io.github.laravelspring.generators.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.support.Str;
import java.nio.file.Path;

final class MakeCommandCommand extends MakeCommand {

    MakeCommandCommand() {
        super("make:command", "{--command= : What is typed to run it, such as mail:send}", "an Artisan command");
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        String simpleName = scaffold.project().name(Artifact.COMMAND, name).simpleName();
        String command = requireNonNullElse(option("command"), "app:" + Str.kebab(simpleName));
        if (!command.matches("[\\p{L}\\w:.-]+")) {
            throw new CommandFailedException("--command takes one word, such as mail:send.", INVALID);
        }
        return addClass(scaffold, Artifact.COMMAND, name, new Stub("command").with("command", command));
    }
}
