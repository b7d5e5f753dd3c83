package io.github.laravelspring.routing.internal;

import io.github.laravelspring.routing.RouteAction;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What groups, resources and routes accumulate. Middleware is held as names, classes or instances. */
final class RouteAttributes {

    final List<Object> middleware = new ArrayList<>();
    final List<Object> excluded = new ArrayList<>();
    final Map<String, String> constraints = new HashMap<>();
    final Map<String, String> defaults = new LinkedHashMap<>();
    final Map<String, String> columns = new HashMap<>();
    String prefix = "";
    String name = "";

    @Nullable
    String domain;

    @Nullable
    Class<?> controller;

    @Nullable
    Boolean scoped;

    @Nullable
    RouteAction missing;

    boolean withTrashed;

    static String joinPaths(String first, String second) {
        return Str.trim(Str.trim(first, "/") + "/" + Str.trim(second, "/"), "/");
    }

    RouteAttributes copy() {
        return with(new RouteAttributes());
    }

    /** These attributes with an inner group's or route's on top. */
    RouteAttributes with(RouteAttributes inner) {
        RouteAttributes merged = new RouteAttributes();
        merged.absorb(this);
        merged.absorb(inner);
        return merged;
    }

    private void absorb(RouteAttributes other) {
        middleware.addAll(other.middleware);
        excluded.addAll(other.excluded);
        constraints.putAll(other.constraints);
        defaults.putAll(other.defaults);
        columns.putAll(other.columns);
        prefix = joinPaths(prefix, other.prefix);
        name += other.name;
        domain = other.domain == null ? domain : other.domain;
        controller = other.controller == null ? controller : other.controller;
        scoped = other.scoped == null ? scoped : other.scoped;
        missing = other.missing == null ? missing : other.missing;
        withTrashed |= other.withTrashed;
    }
}
