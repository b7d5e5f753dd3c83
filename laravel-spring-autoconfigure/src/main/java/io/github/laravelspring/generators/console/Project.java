package io.github.laravelspring.generators.console;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ConfigRepository;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.SourceTree;
import io.github.laravelspring.generators.autoconfigure.LaravelGeneratorProperties;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** What the generators know of the application's project: its package, its classes and its stubs. */
record Project(Application application, LaravelGeneratorProperties properties) {

    static final String LIBRARY_STUBS = "laravel-spring/stubs/";

    SourceTree tree() {
        return new SourceTree(application);
    }

    /** A name below the kind's package, unless it starts with the application's own. */
    JavaName name(Artifact kind, String typed) {
        String base = basePackage();
        return typed.startsWith(base + ".")
                ? JavaName.below(base, typed.substring(base.length() + 1))
                : JavaName.below(base + "." + kind.packageName(), typed);
    }

    /** The class that an option names: one that exists, wherever it is, or else the place for a new one. */
    JavaName reference(Artifact kind, String typed) {
        if (typed.contains(".") && isLoadable(typed)) {
            return JavaName.of(
                    ClassUtils.resolveClassName(typed, application.context().getClassLoader()));
        }
        JavaName usual = name(kind, typed);
        if (exists(usual) || JavaName.segments(typed).size() > 1) {
            return usual;
        }
        List<JavaName> found = classesNamed(Pattern.quote(usual.simpleName()));
        if (found.size() > 1) {
            throw new CommandFailedException(
                    "\"%s\" could be any of %s. Give its full name."
                            .formatted(
                                    typed,
                                    found.stream().map(JavaName::qualified).toList()),
                    Command.INVALID);
        }
        return found.isEmpty() ? usual : found.get(0);
    }

    JavaName userClass() {
        String name = application.make(ConfigRepository.class).string("auth.model", Authenticatable.class.getName());
        return JavaName.ofQualified(name.replace('$', '.'));
    }

    boolean exists(JavaName name) {
        return Files.exists(fileOf(name)) || isLoadable(name.qualified());
    }

    /** The classes that have a source file, by a pattern for their simple names. */
    List<JavaName> classesNamed(String pattern) {
        try (Stream<Path> files = Files.walk(tree().sources())) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches(pattern + "\\.java"))
                    .sorted()
                    .map(file -> new JavaName(
                            tree().packageOf(file), Str.chopEnd(String.valueOf(file.getFileName()), ".java")))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    Path fileOf(JavaName name) {
        return tree().folderOf(name.packageName()).resolve(name.simpleName() + ".java");
    }

    Path fileOfView(String view) {
        if (!view.matches("[\\p{L}\\p{N}_-]+(\\.[\\p{L}\\p{N}_-]+)*")) {
            throw new CommandFailedException(
                    "\"" + view + "\" is not a view's name, such as mail.order-shipped.", Command.INVALID);
        }
        String path = "views/" + view.replace('.', '/');
        Path fromLaravel = tree().resources().resolve(path + ".blade.php");
        return Files.exists(fromLaravel) ? fromLaravel : tree().resources().resolve(path + ".blade.html");
    }

    Path stubFolder() {
        return application.basePath(properties.stubPath());
    }

    /** The application's own copy of a stub, or else the library's. */
    String template(Stub stub) {
        String fileName = stub.name() + ".stub";
        Path own = stubFolder().resolve(fileName);
        return read(
                Files.exists(own)
                        ? new FileSystemResource(own)
                        : new ClassPathResource(LIBRARY_STUBS + fileName, Project.class.getClassLoader()));
    }

    String source(JavaName name) {
        return read(new FileSystemResource(fileOf(name)));
    }

    private static String read(Resource file) {
        try {
            return TextFiles.decode(file.getContentAsByteArray(), file.getDescription());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private boolean isLoadable(String name) {
        return ClassUtils.isPresent(name, application.context().getClassLoader());
    }

    private String basePackage() {
        String name = requireNonNullElse(properties.basePackage(), tree().basePackage());
        if (name.isEmpty()) {
            throw new MisconfigurationException(
                    "The application's package is not known.", "Set laravel.generators.base-package.");
        }
        return name;
    }
}
