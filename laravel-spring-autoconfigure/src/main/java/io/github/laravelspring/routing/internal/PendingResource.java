package io.github.laravelspring.routing.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.routing.ControllerAction;
import io.github.laravelspring.routing.ResourceRoutes;
import io.github.laravelspring.support.Str;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A resource, which becomes routes once its options are known. */
final class PendingResource extends AttributeOptions<ResourceRoutes> implements ResourceRoutes, RouteSource {

    private static final List<String> ACTIONS =
            List.of("index", "create", "store", "show", "edit", "update", "destroy");

    private static final List<String> API_ACTIONS = List.of("index", "store", "show", "update", "destroy");

    private final List<String> segments;
    private final Class<?> controller;
    private final Kind kind;
    private final RouteAttributes attributes;
    private final RouteBook book;
    private final Map<String, String> verbs;
    private final Set<String> actions;
    private final Set<String> left = new HashSet<>();
    private final Set<String> trashed = new HashSet<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> parameters = new HashMap<>();
    private List<String> chosen;
    private @Nullable String baseName;
    private boolean shallow;

    PendingResource(String name, Class<?> controller, Kind kind, RouteAttributes attributes, RouteBook book) {
        this.segments = List.of(Str.afterLast(name, "/").split("\\.", -1));
        this.controller = controller;
        this.kind = kind;
        this.attributes = attributes;
        this.book = book;
        this.verbs = book.verbs();
        this.actions = new LinkedHashSet<>(kind.isSingleton() ? List.of("show", "edit", "update") : ACTIONS);
        if (name.contains("/")) {
            attributes.prefix = RouteAttributes.joinPaths(attributes.prefix, Str.beforeLast(name, "/"));
        }
        this.chosen = kind == Kind.API_RESOURCE || kind == Kind.API_SINGLETON ? API_ACTIONS : ACTIONS;
    }

    @Override
    public List<DefinedRoute> routes() {
        return actions.stream()
                .filter(action -> chosen.contains(action) && !left.contains(action))
                .map(this::route)
                .toList();
    }

    @Override
    ResourceRoutes change(Consumer<RouteAttributes> change) {
        return apply(() -> change.accept(attributes));
    }

    @Override
    public ResourceRoutes only(String... kept) {
        List<String> known = known(kept);
        return apply(() -> chosen = known);
    }

    @Override
    public ResourceRoutes except(String... dropped) {
        return apply(() -> left.addAll(known(dropped)));
    }

    @Override
    public ResourceRoutes names(String base) {
        return apply(() -> baseName = base);
    }

    @Override
    public ResourceRoutes names(Map<String, String> byAction) {
        return apply(() -> names.putAll(byAction));
    }

    @Override
    public ResourceRoutes parameters(Map<String, String> byResource) {
        return apply(() -> parameters.putAll(byResource));
    }

    @Override
    public ResourceRoutes shallow() {
        return apply(() -> shallow = true);
    }

    @Override
    public ResourceRoutes scoped(Map<String, String> columns) {
        attributes.columns.putAll(columns);
        return scopeBindings();
    }

    @Override
    public ResourceRoutes withTrashed(String... finding) {
        return apply(() -> trashed.addAll(finding.length == 0 ? List.of("show", "edit", "update") : known(finding)));
    }

    @Override
    public ResourceRoutes creatable() {
        return apply(() -> actions.addAll(List.of("create", "store", "destroy")));
    }

    @Override
    public ResourceRoutes destroyable() {
        return apply(() -> actions.add("destroy"));
    }

    private ResourceRoutes apply(Runnable change) {
        change.run();
        book.changed();
        return this;
    }

    private List<String> known(String[] given) {
        for (String action : given) {
            if (!ACTIONS.contains(action)) {
                throw new MisconfigurationException(
                        "The resource \"" + String.join(".", segments) + "\" has no action \"" + action + "\".",
                        "Use any of " + ACTIONS + ".");
            }
        }
        return List.of(given);
    }

    private DefinedRoute route(String action) {
        boolean member = List.of("show", "edit", "update", "destroy").contains(action);
        List<String> path = shallow && member ? segments.subList(segments.size() - 1, segments.size()) : segments;
        String uri = uri(path, member && !kind.isSingleton());
        if (action.equals("create") || action.equals("edit")) {
            uri += "/" + verbs.getOrDefault(action, action);
        }
        RouteAttributes own = attributes.copy();
        own.name +=
                names.getOrDefault(action, Objects.requireNonNullElse(baseName, String.join(".", path)) + "." + action);
        own.withTrashed = trashed.contains(action);
        return new DefinedRoute(methodsOf(action), uri, new ControllerAction(controller, action), own, book::changed);
    }

    private String uri(List<String> path, boolean keyed) {
        String uri = path.stream()
                .map(resource -> resource + "/{" + parameterOf(resource) + "}")
                .collect(Collectors.joining("/"));
        return keyed ? uri : Str.beforeLast(uri, "/");
    }

    private String parameterOf(String resource) {
        return parameters.getOrDefault(resource, Str.singular(resource)).replace('-', '_');
    }

    private static List<String> methodsOf(String action) {
        return switch (action) {
            case "store" -> List.of("POST");
            case "update" -> List.of("PUT", "PATCH");
            case "destroy" -> List.of("DELETE");
            default -> List.of("GET");
        };
    }

    enum Kind {
        RESOURCE,
        API_RESOURCE,
        SINGLETON,
        API_SINGLETON;

        boolean isSingleton() {
            return this == SINGLETON || this == API_SINGLETON;
        }
    }
}
