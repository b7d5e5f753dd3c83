package io.github.laravelspring.generators.console;

import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the classes that event providers name. It reads their sources, which cannot be compiled until those exist. */
final class EventGenerateCommand extends GeneratorCommand {

    private static final Pattern COMMENT_OR_TEXT =
            Pattern.compile("(?s)\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|/\\*.*?\\*/|//[^\\n]*");
    private static final Pattern PROVIDER = Pattern.compile("extends\\s+(?:[\\w.]+\\.)?EventServiceProvider\\b");
    private static final String CLASS_LITERAL = "(?<![\\w.])([\\w.]+)\\.class";
    private static final Pattern LISTENER = Pattern.compile(CLASS_LITERAL, Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern ENTRY = Pattern.compile(
            CLASS_LITERAL + "\\s*,\\s*(?:List|Arrays)\\.[^(]*\\(([^)]*)\\)", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern IMPORT = Pattern.compile("import\\s+([^;\\s]+)\\s*;");

    EventGenerateCommand() {
        super(
                "event:generate",
                "Write the events and listeners that an EventServiceProvider names and that do not exist");
    }

    @Override
    void generate(Scaffold scaffold) throws IOException {
        for (JavaName name : scaffold.project().classesNamed(".+")) {
            // Other sources may be in any encoding, so only a likely one is decoded.
            if (Files.readString(scaffold.project().fileOf(name), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains("EventServiceProvider")) {
                plan(
                        scaffold,
                        name,
                        COMMENT_OR_TEXT.matcher(scaffold.project().source(name)).replaceAll(" "));
            }
        }
        if (scaffold.files().isEmpty()) {
            info("No event or listener is missing.");
        }
        write(scaffold, false);
    }

    private static void plan(Scaffold scaffold, JavaName provider, String code) {
        if (!PROVIDER.matcher(code).find()) {
            return;
        }
        Names names = new Names(scaffold.project(), provider, code);
        ENTRY.matcher(code).results().forEach(entry -> {
            JavaName event = names.resolve(entry.group(1), Artifact.EVENT);
            if (names.isMissing(event)) {
                scaffold.addClass(event, new Stub("event"));
            }
            LISTENER.matcher(entry.group(2))
                    .results()
                    .map(listener -> names.resolve(listener.group(1), Artifact.LISTENER))
                    .filter(names::isMissing)
                    .forEach(listener -> scaffold.addClass(listener, new Stub("listener").with("event", event)));
        });
    }

    /** Reads the names in a provider's code as the compiler will. */
    private record Names(Project project, JavaName provider, String code) {

        JavaName resolve(String written, Artifact kind) {
            String first = Str.before(written, ".");
            if (Character.isLowerCase(first.charAt(0)) && written.contains(".")) {
                return JavaName.ofQualified(written);
            }
            return JavaName.ofQualified(resolveSimple(first, kind).qualified() + written.substring(first.length()));
        }

        /** A nested class cannot be written as a file. */
        boolean isMissing(JavaName name) {
            return !project.exists(name) && !name.packageName().matches("(.*\\.)?\\p{Lu}.*");
        }

        private JavaName resolveSimple(String name, Artifact kind) {
            if (Pattern.compile("\\b(class|record|interface|enum)\\s+" + Pattern.quote(name) + "\\b")
                    .matcher(code)
                    .find()) {
                return new JavaName(provider.qualified(), name);
            }
            List<JavaName> imports = IMPORT.matcher(code)
                    .results()
                    .map(found -> JavaName.ofQualified(found.group(1)))
                    .toList();
            List<JavaName> onDemand = imports.stream()
                    .filter(imported -> imported.simpleName().equals("*"))
                    .map(imported -> new JavaName(imported.packageName(), name))
                    .toList();
            JavaName beside = new JavaName(provider.packageName(), name);
            return imports.stream()
                    .filter(imported -> imported.simpleName().equals(name))
                    .findFirst()
                    .or(() -> Stream.concat(Stream.of(beside), onDemand.stream())
                            .filter(project::exists)
                            .findFirst())
                    .or(() -> Optional.of(new JavaName("java.lang", name)).filter(project::exists))
                    .or(() -> onDemand.stream()
                            .filter(project.name(kind, name)::equals)
                            .findFirst())
                    .orElse(beside);
        }
    }
}
