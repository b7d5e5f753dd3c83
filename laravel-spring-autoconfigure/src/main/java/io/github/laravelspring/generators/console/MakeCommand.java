package io.github.laravelspring.generators.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** A {@code make} command. It writes nothing if the file that was asked for exists. */
abstract class MakeCommand extends GeneratorCommand {

    private final String command;

    MakeCommand(String command, String options, String product) {
        super(
                command + " {name? : Its name, with any folders: Billing/Invoice} " + options
                        + " {--force : Replace the files that exist}",
                "Write " + product);
        this.command = command;
    }

    /** Adds the files, and gives the one that was asked for. */
    abstract Path plan(Scaffold scaffold, String name);

    @Override
    final void generate(Scaffold scaffold) throws IOException {
        Path wanted = plan(scaffold, optionalArgument("name").orElseGet(this::askForName));
        if (Files.exists(wanted) && !flag("force")) {
            fail(scaffold.project().tree().describe(wanted) + " exists. Add --force to replace it.");
        }
        write(scaffold, flag("force"));
    }

    static Path addClass(Scaffold scaffold, Artifact kind, String name, Stub stub) {
        return scaffold.project().fileOf(scaffold.addClass(kind, name, stub));
    }

    /** The view that goes with a class: {@code Orders/WasSent} has {@code mail.orders.was-sent}. */
    static String viewOf(String folder, String name) {
        return JavaName.segments(name).stream().map(Str::kebab).collect(Collectors.joining(".", folder + ".", ""));
    }

    /** The view that an option names, or else the usual one. */
    final String viewIn(String option, String usual) {
        return requireNonNullElse(option(option), usual).replace('/', '.');
    }

    private String askForName() {
        String noun = Str.after(command, ":");
        if (!isInteractive()) {
            throw new CommandFailedException(
                    "Give the " + noun + " a name. See \"artisan help " + command + "\".", INVALID);
        }
        return ask("What is the " + noun + " called?");
    }
}
