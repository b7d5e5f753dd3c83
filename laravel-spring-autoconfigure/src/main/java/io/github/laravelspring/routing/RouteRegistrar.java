package io.github.laravelspring.routing;

import java.util.List;
import java.util.Map;
import org.springframework.lang.CheckReturnValue;

/**
 * Defines routes that share attributes. It is immutable: each option gives a new registrar.
 *
 * <p>An action is a lambda, a controller with a method's name, a controller whose one action is named {@code invoke},
 * or a method's name alone within {@link #controller}.
 */
public interface RouteRegistrar extends RouteOptions<RouteRegistrar> {

    @CheckReturnValue
    RouteRegistrar prefix(String prefix);

    /** Goes before the routes' own names as it is, so end it with a dot. */
    @CheckReturnValue
    RouteRegistrar name(String prefix);

    @CheckReturnValue
    RouteRegistrar domain(String domain);

    @CheckReturnValue
    RouteRegistrar controller(Class<?> controller);

    /** The routes that the callback defines get these attributes. */
    void group(Runnable routes);

    /** GET implies HEAD. */
    RouteDefinition match(List<String> methods, String uri, RouteAction action);

    /** The destination may use the route's parameters, as in {@code "/posts/{id}"}. */
    RouteDefinition redirect(String uri, String destination, int status);

    /** The view gets the route's parameters beside the data. */
    RouteDefinition view(String uri, String view, Map<String, ?> data);

    /** Answers a GET that nothing else in the application matches. */
    RouteDefinition fallback(RouteAction action);

    /** A dotted name such as {@code "photos.comments"} nests the resource. */
    ResourceRoutes resource(String name, Class<?> controller);

    /** A resource of which there is one, so that its routes take no key. */
    ResourceRoutes singleton(String name, Class<?> controller);

    /** A resource without the pages that show forms. */
    ResourceRoutes apiResource(String name, Class<?> controller);

    ResourceRoutes apiSingleton(String name, Class<?> controller);

    /** A method of the enclosing {@link #controller}. */
    ControllerAction controllerAction(String method);

    default RouteDefinition get(String uri, RouteAction action) {
        return match(List.of("GET"), uri, action);
    }

    default RouteDefinition get(String uri, Class<?> controller, String method) {
        return get(uri, new ControllerAction(controller, method));
    }

    default RouteDefinition get(String uri, Class<?> invokable) {
        return get(uri, ControllerAction.of(invokable));
    }

    default RouteDefinition get(String uri, String method) {
        return get(uri, controllerAction(method));
    }

    default RouteDefinition post(String uri, RouteAction action) {
        return match(List.of("POST"), uri, action);
    }

    default RouteDefinition post(String uri, Class<?> controller, String method) {
        return post(uri, new ControllerAction(controller, method));
    }

    default RouteDefinition post(String uri, Class<?> invokable) {
        return post(uri, ControllerAction.of(invokable));
    }

    default RouteDefinition post(String uri, String method) {
        return post(uri, controllerAction(method));
    }

    default RouteDefinition put(String uri, RouteAction action) {
        return match(List.of("PUT"), uri, action);
    }

    default RouteDefinition put(String uri, Class<?> controller, String method) {
        return put(uri, new ControllerAction(controller, method));
    }

    default RouteDefinition put(String uri, Class<?> invokable) {
        return put(uri, ControllerAction.of(invokable));
    }

    default RouteDefinition put(String uri, String method) {
        return put(uri, controllerAction(method));
    }

    default RouteDefinition patch(String uri, RouteAction action) {
        return match(List.of("PATCH"), uri, action);
    }

    default RouteDefinition patch(String uri, Class<?> controller, String method) {
        return patch(uri, new ControllerAction(controller, method));
    }

    default RouteDefinition patch(String uri, Class<?> invokable) {
        return patch(uri, ControllerAction.of(invokable));
    }

    default RouteDefinition patch(String uri, String method) {
        return patch(uri, controllerAction(method));
    }

    default RouteDefinition delete(String uri, RouteAction action) {
        return match(List.of("DELETE"), uri, action);
    }

    default RouteDefinition delete(String uri, Class<?> controller, String method) {
        return delete(uri, new ControllerAction(controller, method));
    }

    default RouteDefinition delete(String uri, Class<?> invokable) {
        return delete(uri, ControllerAction.of(invokable));
    }

    default RouteDefinition delete(String uri, String method) {
        return delete(uri, controllerAction(method));
    }

    default RouteDefinition options(String uri, RouteAction action) {
        return match(List.of("OPTIONS"), uri, action);
    }

    default RouteDefinition options(String uri, Class<?> controller, String method) {
        return options(uri, new ControllerAction(controller, method));
    }

    default RouteDefinition options(String uri, Class<?> invokable) {
        return options(uri, ControllerAction.of(invokable));
    }

    default RouteDefinition options(String uri, String method) {
        return options(uri, controllerAction(method));
    }

    default RouteDefinition any(String uri, RouteAction action) {
        return match(List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"), uri, action);
    }

    default RouteDefinition any(String uri, Class<?> controller, String method) {
        return any(uri, new ControllerAction(controller, method));
    }

    default RouteDefinition any(String uri, Class<?> invokable) {
        return any(uri, ControllerAction.of(invokable));
    }

    default RouteDefinition any(String uri, String method) {
        return any(uri, controllerAction(method));
    }

    default RouteDefinition redirect(String uri, String destination) {
        return redirect(uri, destination, 302);
    }

    default RouteDefinition permanentRedirect(String uri, String destination) {
        return redirect(uri, destination, 301);
    }

    default RouteDefinition view(String uri, String view) {
        return view(uri, view, Map.of());
    }

    default void resources(Map<String, Class<?>> controllers) {
        controllers.forEach(this::resource);
    }

    default void apiResources(Map<String, Class<?>> controllers) {
        controllers.forEach(this::apiResource);
    }
}
