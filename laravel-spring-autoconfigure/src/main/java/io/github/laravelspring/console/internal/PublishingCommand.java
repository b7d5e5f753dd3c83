package io.github.laravelspring.console.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.SourceTree;
import io.github.laravelspring.support.internal.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import org.springframework.core.io.Resource;

/** A command that copies files from the class path into the project. Its signature ends with {@link #OPTIONS}. */
public abstract class PublishingCommand extends Command {

    protected static final String OPTIONS =
            " {--force : Replace the files that exist} {--existing : Replace the files that exist, and add no others}";

    /** Copies a file, or a folder with all that is in it. */
    protected final void publish(Application application, String location, Path target) throws IOException {
        Map<String, Resource> files = ClassPathFiles.find(application.context().getClassLoader(), location);
        if (files.isEmpty()) {
            fail("There is nothing to publish at " + location + " on the class path.");
        }
        for (Map.Entry<String, Resource> file : files.entrySet()) {
            copy(new SourceTree(application), file.getValue(), target.resolve(file.getKey()));
        }
    }

    private void copy(SourceTree project, Resource file, Path target) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !flag("force") && !flag("existing")) {
            comment("Kept " + project.describe(target) + "; --force replaces it.");
        } else if (exists || !flag("existing")) {
            Files.createDirectories(requireNonNull(target.getParent()));
            Files.write(target, content(project, file, target));
            info("Wrote " + project.describe(target) + ".");
        }
    }

    /** A Java source file moves into the package of its new folder. */
    private static byte[] content(SourceTree project, Resource file, Path target) throws IOException {
        byte[] content = file.getContentAsByteArray();
        if (!target.toString().endsWith(".java") || !target.startsWith(project.sources())) {
            return content;
        }
        String declaration = "package " + project.packageOf(target) + ";";
        return TextFiles.decode(content, file.getDescription())
                .replaceFirst("(?m)^package\\s[^;]+;", Matcher.quoteReplacement(declaration))
                .getBytes(StandardCharsets.UTF_8);
    }
}
