package io.github.laravelspring.routing.internal;

import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.routing.RouteAction;
import io.github.laravelspring.routing.RouteOptions;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The shared options, as changes to attributes. */
abstract class AttributeOptions<T> implements RouteOptions<T> {

    abstract T change(Consumer<RouteAttributes> change);

    @Override
    public T middleware(String... names) {
        return change(attributes -> attributes.middleware.addAll(List.of(names)));
    }

    @Override
    public T middleware(Class<? extends Middleware> type) {
        return change(attributes -> attributes.middleware.add(type));
    }

    @Override
    public T middleware(Middleware middleware) {
        return change(attributes -> attributes.middleware.add(middleware));
    }

    @Override
    public T withoutMiddleware(String... names) {
        return change(attributes -> attributes.excluded.addAll(List.of(names)));
    }

    @Override
    public T withoutMiddleware(Class<? extends Middleware> type) {
        return change(attributes -> attributes.excluded.add(type));
    }

    @Override
    public T where(Map<String, String> regexes) {
        return change(attributes -> attributes.constraints.putAll(regexes));
    }

    @Override
    public T scopeBindings() {
        return change(attributes -> attributes.scoped = true);
    }

    @Override
    public T withoutScopedBindings() {
        return change(attributes -> attributes.scoped = false);
    }

    @Override
    public T missing(RouteAction action) {
        return change(attributes -> attributes.missing = action);
    }
}
