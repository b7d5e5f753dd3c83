package io.github.laravelspring.routing.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** All that has been defined, and the groups that are open. */
final class RouteBook {

    private final List<RouteSource> sources = new ArrayList<>();
    private final Map<String, String> patterns = new HashMap<>();
    private final Map<String, String> verbs = new HashMap<>();
    private final AtomicInteger revision = new AtomicInteger();
    private RouteAttributes group = new RouteAttributes();

    /** Changes with every definition, so that a compiled table can tell that it is stale. */
    int revision() {
        return revision.get();
    }

    void changed() {
        revision.incrementAndGet();
    }

    synchronized <T extends RouteSource> T add(T source) {
        sources.add(source);
        changed();
        return source;
    }

    synchronized void pattern(String parameter, String regex) {
        patterns.put(parameter, regex);
    }

    synchronized void addVerbs(Map<String, String> renamed) {
        verbs.putAll(renamed);
    }

    synchronized Map<String, String> verbs() {
        return Map.copyOf(verbs);
    }

    /** The attributes of a route that is defined now. */
    synchronized RouteAttributes effective(RouteAttributes own) {
        RouteAttributes attributes = group.with(own);
        patterns.forEach(attributes.constraints::putIfAbsent);
        return attributes;
    }

    synchronized void within(RouteAttributes attributes, Runnable routes) {
        RouteAttributes outer = group;
        group = outer.with(attributes);
        try {
            routes.run();
        } finally {
            group = outer;
        }
    }

    synchronized List<DefinedRoute> routes() {
        return sources.stream().flatMap(source -> source.routes().stream()).toList();
    }
}
