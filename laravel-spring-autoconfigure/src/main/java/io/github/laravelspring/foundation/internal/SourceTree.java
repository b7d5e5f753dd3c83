package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.foundation.Application;
import java.io.File;
import java.nio.file.Path;

/** The application's project as Maven and Gradle lay it out, under {@code laravel.app.base-path}. */
public record SourceTree(Application application) {

    public Path sources() {
        return application.basePath("src/main/java");
    }

    public Path resources() {
        return application.basePath("src/main/resources");
    }

    /** The package of the application's main class; empty if it has none. */
    public String basePackage() {
        return application.packages().stream().findFirst().orElse("");
    }

    public Path folderOf(String packageName) {
        return sources().resolve(packageName.replace('.', '/'));
    }

    public String packageOf(Path sourceFile) {
        return sources()
                .relativize(requireNonNull(sourceFile.getParent()))
                .toString()
                .replace(File.separatorChar, '.');
    }

    /** The path as short as it can be for a message. */
    public String describe(Path file) {
        Path base = application.basePath("");
        return (file.startsWith(base) ? base.relativize(file) : file).toString();
    }
}
