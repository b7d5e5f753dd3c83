package io.github.laravelspring.generators.console;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.generators.autoconfigure.LaravelGeneratorProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A command that plans some files, and then writes those that do not exist. */
abstract class GeneratorCommand extends Command {

    private final String signature;
    private final String description;

    GeneratorCommand(String signature, String description) {
        this.signature = signature;
        this.description = description;
    }

    abstract void generate(Scaffold scaffold) throws IOException;

    @Override
    public final String signature() {
        return signature;
    }

    @Override
    public final String description() {
        return description;
    }

    final void handle(Application application, LaravelGeneratorProperties properties) throws IOException {
        Project project = new Project(application, properties);
        if (!Files.isDirectory(project.tree().sources())) {
            fail("There is no " + project.tree().sources()
                    + ". Run the command in the project's folder, or set laravel.app.base-path.");
        }
        generate(new Scaffold(project));
    }

    final void write(Scaffold scaffold, boolean replace) throws IOException {
        for (Map.Entry<Path, String> file : scaffold.files().entrySet()) {
            String shown = scaffold.project().tree().describe(file.getKey());
            if (Files.exists(file.getKey()) && !replace) {
                comment("Kept " + shown + "; --force replaces it.");
            } else {
                Files.createDirectories(requireNonNull(file.getKey().getParent()));
                Files.writeString(file.getKey(), file.getValue());
                info("Wrote " + shown + ".");
            }
        }
    }
}
