package io.github.laravelspring.generators.console;

import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.support.Str;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

final class MakeMigrationCommand extends MakeCommand {

    private static final DateTimeFormatter VERSION = DateTimeFormatter.ofPattern("'V'uuuuMMddHHmmss", Locale.ROOT);
    private static final String VERSION_PATTERN = "V\\d{14}";
    private static final Pattern CREATES = Pattern.compile("create_(\\w+?)(?:_table)?");
    private static final Pattern ALTERS = Pattern.compile(".+_(?:to|from|in)_(\\w+?)(?:_table)?");

    MakeMigrationCommand() {
        super(
                "make:migration",
                "{--create= : The table that it creates} {--table= : The table that it changes}",
                "a migration");
    }

    /** A migration that has this name after its version keeps that version, so that it is not there twice. */
    static Path add(Scaffold scaffold, String name, Stub stub) {
        Project project = scaffold.project();
        JavaName bare = project.name(Artifact.MIGRATION, name);
        JavaName versioned = project.classesNamed(VERSION_PATTERN + Pattern.quote(bare.simpleName())).stream()
                .findFirst()
                .orElseGet(() -> new JavaName(bare.packageName(), nextVersion(project) + bare.simpleName()));
        scaffold.addClass(versioned, stub);
        return project.fileOf(versioned);
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        String words =
                Str.snake(scaffold.project().name(Artifact.MIGRATION, name).simpleName());
        Stub stub = forTable("migration.create", option("create"))
                .or(() -> forTable("migration.update", option("table")))
                .or(() -> forTable("migration.create", tableIn(words, CREATES)))
                .or(() -> forTable("migration.update", tableIn(words, ALTERS)))
                .orElseGet(() -> new Stub("migration"));
        return add(scaffold, name, stub);
    }

    /** The time in UTC, or the next second that is free, so that migrations of one second keep their order. */
    private static String nextVersion(Project project) {
        LocalDateTime time =
                LocalDateTime.ofInstant(project.application().clock().instant(), ZoneOffset.UTC);
        Set<String> taken = project.classesNamed(VERSION_PATTERN + ".*").stream()
                .map(name -> name.simpleName().replaceFirst("(" + VERSION_PATTERN + ").*", "$1"))
                .collect(Collectors.toSet());
        while (taken.contains(VERSION.format(time))) {
            time = time.plusSeconds(1);
        }
        return VERSION.format(time);
    }

    private static @Nullable String tableIn(String words, Pattern pattern) {
        Matcher match = pattern.matcher(words);
        return match.matches() ? match.group(1) : null;
    }

    private static Optional<Stub> forTable(String stub, @Nullable String table) {
        if (table != null && !table.matches("[\\p{L}\\w.]+")) {
            throw new CommandFailedException("\"" + table + "\" is not a table's name.", INVALID);
        }
        return Optional.ofNullable(table).map(name -> new Stub(stub).with("table", name));
    }
}
