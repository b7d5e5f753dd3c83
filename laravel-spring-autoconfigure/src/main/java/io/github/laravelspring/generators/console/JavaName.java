package io.github.laravelspring.generators.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The name of a class that is generated, or that a generated one refers to. */
record JavaName(String packageName, String simpleName) {

    static JavaName of(Class<?> type) {
        return ofQualified(type.getCanonicalName());
    }

    static JavaName ofQualified(String name) {
        int dot = name.lastIndexOf('.');
        return new JavaName(name.substring(0, Math.max(0, dot)), name.substring(dot + 1));
    }

    /** Reads {@code Admin/UserController}, {@code admin.user-controller} and the like as a name below a package. */
    static JavaName below(String parent, String typed) {
        List<String> parts = segments(typed);
        Stream<String> folders = parts.subList(0, parts.size() - 1).stream()
                .map(part -> Str.lower(part).replace("-", ""));
        String packageName = Stream.concat(Stream.of(parent), folders).collect(Collectors.joining("."));
        JavaName name = new JavaName(packageName, Str.studly(parts.get(parts.size() - 1)));
        if (!SourceVersion.isName(name.qualified())) {
            throw new CommandFailedException(
                    "\"" + typed + "\" would be " + name.qualified() + ", which Java does not allow as a name.",
                    Command.INVALID);
        }
        return name;
    }

    static List<String> segments(String typed) {
        return List.of(Str.chopEnd(typed.strip(), ".java").split("[./\\\\]", -1));
    }

    String qualified() {
        return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    }

    /** A parameter's name for one of these, which is no keyword and none that a stub has for something else. */
    String variable() {
        String name = Str.lcfirst(simpleName);
        return SourceVersion.isKeyword(name) || Set.of("request", "user").contains(name) ? "model" : name;
    }
}
