package io.github.laravelspring.generators.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** A stub with the values of its placeholders. */
final class Stub {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{ ?(\\w+) ?}}");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?!static )([^;\\s]+);\\n");
    private static final Pattern HEAD = Pattern.compile("(?m)^package [^;]+;\\n+(?:import static [^;]+;\\n+)*");
    private static final Pattern CAPITALIZED_WORD = Pattern.compile("\\b\\p{Lu}\\w*");

    private final String name;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, JavaName> types = new LinkedHashMap<>();

    Stub(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    Stub with(String placeholder, String text) {
        texts.put(placeholder, text);
        return this;
    }

    /** The type is imported, or written in full where its simple name is taken. */
    Stub with(String placeholder, JavaName type) {
        types.put(placeholder, type);
        return this;
    }

    /** Placeholders without a value, such as Blade's own braces, stay. */
    String fill(String template) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(found -> Matcher.quoteReplacement(texts.getOrDefault(found.group(1), found.group())));
    }

    String fillClass(String template, JavaName target) {
        SortedSet<String> imports = IMPORT.matcher(template)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        Map<String, JavaName> taken = namesInUse(template, imports);
        if (taken.putIfAbsent(target.simpleName(), target) != null) {
            throw new CommandFailedException(
                    "The class cannot be called %s, because it needs another type of that name."
                            .formatted(target.simpleName()),
                    Command.INVALID);
        }
        with("package", target.packageName()).with("class", target.simpleName());
        Set<String> placeholders = PLACEHOLDER
                .matcher(template)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        types.forEach((placeholder, type) -> {
            boolean simple = placeholders.contains(placeholder)
                    && taken.computeIfAbsent(type.simpleName(), unused -> type).equals(type);
            if (simple && !List.of("java.lang", target.packageName()).contains(type.packageName())) {
                imports.add(type.qualified());
            }
            with(placeholder, simple ? type.simpleName() : type.qualified());
        });
        return withImports(fill(template), imports);
    }

    private static Map<String, JavaName> namesInUse(String template, Set<String> imports) {
        Stream<String> implicit = CAPITALIZED_WORD
                .matcher(template.replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", ""))
                .results()
                .map(word -> "java.lang." + word.group())
                .filter(type -> ClassUtils.isPresent(type, null));
        Map<String, JavaName> names = new HashMap<>();
        Stream.concat(implicit, imports.stream())
                .map(JavaName::ofQualified)
                .forEach(type -> names.put(type.simpleName(), type));
        return names;
    }

    private static String withImports(String source, SortedSet<String> imports) {
        String block = imports.stream().map(type -> "import " + type + ";\n").collect(Collectors.joining());
        return HEAD.matcher(IMPORT.matcher(source).replaceAll(""))
                .replaceFirst(head -> Matcher.quoteReplacement(
                        head.group().stripTrailing() + "\n\n" + (block.isEmpty() ? "" : block + "\n")));
    }
}
