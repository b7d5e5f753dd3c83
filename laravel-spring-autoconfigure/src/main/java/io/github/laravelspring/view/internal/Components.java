package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Suggestions;
import io.github.laravelspring.view.ViewComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Finds what a component's tag stands for. Thread-safe. */
final class Components {

    private static final Pattern JAVA_PATH = Pattern.compile("[\\w-]+(?:\\.[\\w-]+){0,16}");
    private static final String UNPREFIXED = "anonymous-components";

    private final Application application;
    private final ViewFinder finder;
    private final Map<String, Class<? extends ViewComponent>> classAliases = new ConcurrentHashMap<>();
    private final Map<String, String> viewAliases = new ConcurrentHashMap<>();
    private final Map<String, String> packages = new ConcurrentHashMap<>();

    sealed interface Definition {}

    record OfClass(Class<? extends ViewComponent> type) implements Definition {}

    record OfView(Template template) implements Definition {}

    Components(Application application, ViewFinder finder) {
        this.application = application;
        this.finder = finder;
    }

    void alias(String alias, Class<? extends ViewComponent> type) {
        classAliases.put(alias, type);
    }

    void alias(String alias, String view) {
        viewAliases.put(alias, view);
    }

    void addPackage(String prefix, String packageName) {
        packages.put(prefix, packageName);
    }

    void addPath(String location, @Nullable String prefix) {
        finder.addNamespace(prefix == null ? UNPREFIXED : prefix, location);
    }

    /** A class wins over a template, which is {@code a/b}, {@code a/b/index} or {@code a/b/b} in a component folder. */
    Definition find(String name, Function<String, @Nullable Template> templates) {
        int colons = name.indexOf("::");
        String prefix = colons < 0 ? "" : name.substring(0, colons);
        String path = colons < 0 ? name : name.substring(colons + 2);
        Class<? extends ViewComponent> type =
                classAliases.containsKey(name) ? classAliases.get(name) : findClass(prefix, path);
        if (type != null) {
            return new OfClass(type);
        }
        Stream<String> folders = colons < 0
                ? Stream.of("components.", UNPREFIXED + "::")
                : Stream.of(prefix + "::components.", prefix + "::");
        Stream<String> views = folders.flatMap(folder ->
                Stream.of(folder + path, folder + path + ".index", folder + path + "." + Str.afterLast(path, ".")));
        return Stream.concat(Stream.ofNullable(viewAliases.get(name)), views)
                .map(templates)
                .filter(Objects::nonNull)
                .findFirst()
                .map(OfView::new)
                .orElseThrow(() -> notFound(name));
    }

    private @Nullable Class<? extends ViewComponent> findClass(String prefix, String path) {
        if (!JAVA_PATH.matcher(path).matches()) {
            return null;
        }
        int dot = path.lastIndexOf('.');
        String relative = "." + path.substring(0, dot + 1).replace("-", "") + Str.studly(path.substring(dot + 1));
        Stream<String> roots = prefix.isEmpty()
                ? application.packages().stream().map(root -> root + ".view.components")
                : Stream.ofNullable(packages.get(prefix));
        ClassLoader loader = application.context().getClassLoader();
        return roots.map(root -> root + relative)
                .filter(className -> ClassUtils.isPresent(className, loader))
                .<Class<?>>map(className -> ClassUtils.resolveClassName(className, loader))
                .filter(ViewComponent.class::isAssignableFrom)
                .findFirst()
                .map(found -> found.asSubclass(ViewComponent.class))
                .orElse(null);
    }

    private PhpError notFound(String name) {
        List<String> known = new ArrayList<>(classAliases.keySet());
        known.addAll(viewAliases.keySet());
        finder.names().stream()
                .filter(view -> view.contains("components."))
                .forEach(view -> known.add(Str.chopEnd(view.replaceFirst("components\\.", ""), ".index")));
        return new PhpError(
                "There is no class or view for the component <x-" + name + ">." + Suggestions.didYouMean(name, known));
    }
}
