package io.github.laravelspring.routing.internal;

import io.github.laravelspring.routing.ControllerAction;
import io.github.laravelspring.routing.RouteAction;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.support.Str;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A route as it was defined. */
final class DefinedRoute extends AttributeOptions<RouteDefinition> implements RouteDefinition, RouteSource {

    private static final Pattern COLUMN = Pattern.compile("\\{(\\w+):(\\w+)(\\??)}");

    private final List<String> methods;
    private final String uri;
    private final RouteAction action;
    private final RouteAttributes attributes;
    private final Runnable onChange;
    private boolean fallback;

    DefinedRoute(List<String> methods, String uri, RouteAction action, RouteAttributes attributes, Runnable onChange) {
        Set<String> all = methods.stream().map(Str::upper).collect(Collectors.toCollection(LinkedHashSet::new));
        if (all.contains("GET")) {
            all.add("HEAD");
        }
        this.methods = List.copyOf(all);
        this.action = action;
        this.attributes = attributes;
        this.onChange = onChange;
        String path = takeColumns(RouteAttributes.joinPaths(attributes.prefix, uri));
        this.uri = path.isEmpty() ? "/" : path;
        this.attributes.domain = attributes.domain == null ? null : takeColumns(attributes.domain);
    }

    RouteAttributes attributes() {
        return attributes;
    }

    RouteAction action() {
        return action;
    }

    boolean isFallback() {
        return fallback;
    }

    void markFallback() {
        fallback = true;
    }

    @Override
    public List<DefinedRoute> routes() {
        return List.of(this);
    }

    @Override
    RouteDefinition change(Consumer<RouteAttributes> change) {
        change.accept(attributes);
        onChange.run();
        return this;
    }

    @Override
    public RouteDefinition name(String name) {
        return change(changed -> changed.name += name);
    }

    @Override
    public RouteDefinition domain(String domain) {
        return change(changed -> changed.domain = takeColumns(domain));
    }

    @Override
    public RouteDefinition defaults(String parameter, String value) {
        return change(changed -> changed.defaults.put(parameter, value));
    }

    @Override
    public RouteDefinition withTrashed() {
        return change(changed -> changed.withTrashed = true);
    }

    @Override
    public List<String> methods() {
        return methods;
    }

    @Override
    public String uri() {
        return uri;
    }

    @Override
    public @Nullable String getName() {
        return attributes.name.isEmpty() ? null : attributes.name;
    }

    @Override
    public @Nullable String getDomain() {
        return attributes.domain == null ? null : attributes.domain.replaceFirst("^https?://", "");
    }

    @Override
    public String getActionName() {
        return action instanceof ControllerAction ? action.toString() : "Closure";
    }

    @Override
    public List<String> parameterNames() {
        return RouteTemplate.parameterNames(Objects.toString(getDomain(), "") + "/" + uri);
    }

    @Override
    public String toString() {
        return String.join("|", methods) + " " + Objects.toString(getDomain(), "") + Str.start(uri, "/");
    }

    private String takeColumns(String pattern) {
        COLUMN.matcher(pattern).results().forEach(found -> attributes.columns.put(found.group(1), found.group(2)));
        return COLUMN.matcher(pattern).replaceAll("{$1$3}");
    }
}
