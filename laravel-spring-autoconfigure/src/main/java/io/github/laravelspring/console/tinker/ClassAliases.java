package io.github.laravelspring.console.tinker;

import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.PatternMatchUtils;

/** The public classes of the application and of the library by their simple names, of which the application's win. */
final class ClassAliases {

    private static final String LIBRARY = "io.github.laravelspring";
    private static final Pattern NOT_API =
            Pattern.compile(Pattern.quote(LIBRARY) + "\\..*\\b(internal|autoconfigure|tinker)\\..*");
    private static final Pattern TYPE_NAME = Pattern.compile("(?<![\\w.])\\p{Lu}\\w*");

    private final ClassLoader loader;
    private final Map<String, List<String>> classes = new TreeMap<>();

    /** @param excluded full names, in which {@code *} is any text */
    ClassAliases(ClassLoader loader, List<String> packages, List<String> excluded) throws IOException {
        this.loader = loader;
        for (String packageName :
                Stream.concat(packages.stream(), Stream.of(LIBRARY)).toList()) {
            for (String name : classesIn(packageName)) {
                if (!name.matches(".*[$-].*")
                        && !NOT_API.matcher(name).matches()
                        && !PatternMatchUtils.simpleMatch(excluded.toArray(String[]::new), name)) {
                    classes.computeIfAbsent(Str.afterLast(name, "."), simpleName -> new ArrayList<>())
                            .add(name);
                }
            }
        }
    }

    /** The full names of the classes that the code mentions. */
    List<String> namedIn(String code, Set<String> except) {
        return TYPE_NAME
                .matcher(code)
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(name -> !except.contains(name))
                .flatMap(name -> find(name).stream())
                .toList();
    }

    Stream<String> startingWith(String prefix) {
        return classes.keySet().stream()
                .filter(name -> !prefix.isEmpty()
                        && name.startsWith(prefix)
                        && find(name).isPresent());
    }

    private Optional<String> find(String simpleName) {
        return classes.getOrDefault(simpleName, List.of()).stream()
                .filter(this::isPublic)
                .findFirst();
    }

    private boolean isPublic(String name) {
        try {
            return Modifier.isPublic(Class.forName(name, false, loader).getModifiers());
        } catch (ClassNotFoundException | LinkageError lacksDependency) {
            return false;
        }
    }

    private List<String> classesIn(String packageName) throws IOException {
        String folder = packageName.replace('.', '/') + "/";
        List<String> names = new ArrayList<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver(loader).getResources("classpath*:" + folder + "**/*.class")) {
            String path = folder + Str.afterLast(file.getURL().toString(), "/" + folder);
            names.add(Str.chopEnd(path, ".class").replace('/', '.'));
        }
        return names;
    }
}
