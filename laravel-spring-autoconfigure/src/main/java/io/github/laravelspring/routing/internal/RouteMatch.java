package io.github.laravelspring.routing.internal;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A route with the parameters of one request. */
public final class RouteMatch {

    private final CompiledRoute route;
    private final Map<String, String> texts;
    private final Map<String, Object> bound = new HashMap<>();

    public RouteMatch(CompiledRoute route, Map<String, String> texts) {
        this.route = route;
        this.texts = texts;
    }

    public static RouteMatch of(Request request) {
        RouteMatch match = ((ServletBackedRequest) request).match();
        Assert.state(match != null, "This request has no Laravel route, and so no route parameters.");
        return match;
    }

    public CompiledRoute route() {
        return route;
    }

    /** The decoded parameters that are present. */
    public Map<String, String> texts() {
        return texts;
    }

    public @Nullable Object value(String name) {
        return bound.containsKey(name) ? bound.get(name) : texts.get(name);
    }

    Map<String, Object> bound() {
        return bound;
    }
}
