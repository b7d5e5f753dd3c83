package io.github.laravelspring.routing.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.http.RedirectResponse;
import io.github.laravelspring.http.internal.RequestPaths;
import io.github.laravelspring.routing.ControllerAction;
import io.github.laravelspring.routing.ResourceRoutes;
import io.github.laravelspring.routing.RouteAction;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.routing.RouteRegistrar;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.View;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes routes with some attributes into the book. */
class GroupRegistrar extends AttributeOptions<RouteRegistrar> implements RouteRegistrar {

    final RouteBook book;
    private final RouteAttributes attributes;

    GroupRegistrar(RouteBook book, RouteAttributes attributes) {
        this.book = book;
        this.attributes = attributes;
    }

    @Override
    RouteRegistrar change(Consumer<RouteAttributes> change) {
        RouteAttributes changed = attributes.copy();
        change.accept(changed);
        return new GroupRegistrar(book, changed);
    }

    @Override
    public RouteRegistrar prefix(String prefix) {
        return change(changed -> changed.prefix = RouteAttributes.joinPaths(changed.prefix, prefix));
    }

    @Override
    public RouteRegistrar name(String prefix) {
        return change(changed -> changed.name += prefix);
    }

    @Override
    public RouteRegistrar domain(String domain) {
        return change(changed -> changed.domain = domain);
    }

    @Override
    public RouteRegistrar controller(Class<?> controller) {
        return change(changed -> changed.controller = controller);
    }

    @Override
    public void group(Runnable routes) {
        book.within(attributes, routes);
    }

    @Override
    public DefinedRoute match(List<String> methods, String uri, RouteAction action) {
        return book.add(new DefinedRoute(methods, uri, action, book.effective(attributes), book::changed));
    }

    @Override
    public RouteDefinition redirect(String uri, String destination, int status) {
        RouteTemplate template = RouteTemplate.ofPath(destination);
        return any(uri, request -> {
            Map<String, String> values = RouteMatch.of(request).texts();
            String target = template.isLiteral() ? destination : template.expand(values::get);
            boolean local = destination.startsWith("/") && !destination.startsWith("//");
            String prefix = local ? RequestPaths.prefix(request.servletRequest()) + "/" : "";
            return new RedirectResponse(
                    prefix + (destination.startsWith("//") ? target : Str.trim(target, "/")), status);
        });
    }

    @Override
    public RouteDefinition view(String uri, String view, Map<String, ?> data) {
        return get(uri, request -> {
            Map<String, @Nullable Object> all = new LinkedHashMap<>(data);
            RouteMatch.of(request).texts().keySet().forEach(name -> all.put(name, request.routeParameter(name)));
            return View.make(view, all);
        });
    }

    @Override
    public RouteDefinition fallback(RouteAction action) {
        DefinedRoute route = match(List.of("GET"), "{fallbackPlaceholder}", action);
        route.markFallback();
        return route.where("fallbackPlaceholder", ".*");
    }

    @Override
    public ResourceRoutes resource(String name, Class<?> controller) {
        return resource(name, controller, PendingResource.Kind.RESOURCE);
    }

    @Override
    public ResourceRoutes apiResource(String name, Class<?> controller) {
        return resource(name, controller, PendingResource.Kind.API_RESOURCE);
    }

    @Override
    public ResourceRoutes singleton(String name, Class<?> controller) {
        return resource(name, controller, PendingResource.Kind.SINGLETON);
    }

    @Override
    public ResourceRoutes apiSingleton(String name, Class<?> controller) {
        return resource(name, controller, PendingResource.Kind.API_SINGLETON);
    }

    @Override
    public ControllerAction controllerAction(String method) {
        Class<?> controller = book.effective(attributes).controller;
        if (controller == null) {
            throw new MisconfigurationException(
                    "A route names the method \"" + method + "\" of no controller.",
                    "Pass the controller's class too, or define the route within Route.controller(...).group(...).");
        }
        return new ControllerAction(controller, method);
    }

    private ResourceRoutes resource(String name, Class<?> controller, PendingResource.Kind kind) {
        return book.add(new PendingResource(name, controller, kind, book.effective(attributes), book));
    }
}
