package io.github.laravelspring.routing.internal;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** All routes, indexed. Immutable. */
public final class RouteTable {

    private static final List<String> METHODS = List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private final List<CompiledRoute> routes = new ArrayList<>();
    private final Map<String, RouteIndex> byMethod = new HashMap<>();
    private final Map<String, CompiledRoute> byName = new HashMap<>();
    private final Map<Method, List<CompiledRoute>> byHandler = new HashMap<>();
    private final Map<Mapping, CompiledRoute> annotatedLaravelRoutes = new HashMap<>();
    private final List<PathPattern> annotatedPatterns;

    RouteTable(List<CompiledRoute> defined, Map<Mapping, CompiledRoute> annotated) {
        routes.addAll(lastOfEach(defined, route -> route.definition().toString()));
        for (String method : defined.stream()
                .flatMap(route -> route.definition().methods().stream())
                .distinct()
                .toList()) {
            RouteIndex index = new RouteIndex();
            List<CompiledRoute> answering = defined.stream()
                    .filter(route -> route.definition().methods().contains(method))
                    .toList();
            lastOfEach(
                            answering,
                            route -> route.definition().getDomain() + "/"
                                    + route.definition().uri())
                    .stream()
                    .sorted(Comparator.comparing(route -> route.defined().isFallback()))
                    .forEach(index::add);
            byMethod.put(method, index);
        }
        routes.addAll(annotated.values());
        annotatedLaravelRoutes.putAll(annotated);
        annotatedLaravelRoutes.values().removeIf(route -> !route.isLaravelRoute());
        annotatedPatterns = annotatedLaravelRoutes.keySet().stream()
                .map(Mapping::pattern)
                .distinct()
                .map(PathPatternParser.defaultInstance::parse)
                .toList();
        routes.forEach(this::register);
    }

    public List<CompiledRoute> routes() {
        return routes;
    }

    /** Whether any route was defined with {@code Route}. */
    public boolean hasDefinedRoutes() {
        return !byMethod.isEmpty();
    }

    public boolean hasLaravelRoutes() {
        return !byHandler.isEmpty();
    }

    public @Nullable CompiledRoute named(String name) {
        return byName.get(name);
    }

    /** The Laravel routes that lead to a method. */
    public List<CompiledRoute> routesTo(@Nullable Method method) {
        return byHandler.getOrDefault(method, List.of());
    }

    public Map<Mapping, CompiledRoute> annotatedLaravelRoutes() {
        return annotatedLaravelRoutes;
    }

    /** The path is decoded, starts with a slash, and ends with none unless it is the root. */
    public @Nullable RouteMatch match(String method, String host, String path) {
        RouteIndex index = byMethod.get(method);
        return index == null ? null : index.match(host, path);
    }

    public List<String> methodsAt(String host, String path) {
        return METHODS.stream()
                .filter(method -> match(method, host, path) != null)
                .toList();
    }

    /** A fallback does not count. */
    public boolean hasRouteAt(String host, String path) {
        return byMethod.values().stream()
                .map(index -> index.match(host, path))
                .anyMatch(match -> match != null && !match.route().defined().isFallback());
    }

    public boolean hasAnnotatedRouteAt(PathContainer path) {
        return annotatedPatterns.stream().anyMatch(pattern -> pattern.matches(path));
    }

    private void register(CompiledRoute route) {
        String name = route.definition().getName();
        if (name != null) {
            byName.putIfAbsent(name, route);
        }
        if (route.isLaravelRoute()) {
            byHandler
                    .computeIfAbsent(route.target().method(), unused -> new ArrayList<>())
                    .add(route);
        }
    }

    /** A route that is defined again takes the place of the first. */
    private static Collection<CompiledRoute> lastOfEach(
            List<CompiledRoute> routes, Function<CompiledRoute, String> key) {
        Map<String, CompiledRoute> distinct = new LinkedHashMap<>();
        routes.forEach(route -> distinct.put(key.apply(route), route));
        return distinct.values();
    }

    /** One pattern of an annotated method. A method that controllers inherit has a mapping for each of them. */
    public record Mapping(Class<?> controller, Method method, String pattern) {}
}
