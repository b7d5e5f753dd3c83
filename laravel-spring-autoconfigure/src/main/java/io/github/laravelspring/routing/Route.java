package io.github.laravelspring.routing;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Middleware;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** The facade of {@link Router}. Call it from a {@link Routes} bean or a provider's {@code boot}. */
public final class Route {

    private Route() {}

    public static RouteDefinition get(String uri, RouteAction action) {
        return router().get(uri, action);
    }

    public static RouteDefinition get(String uri, Class<?> controller, String method) {
        return router().get(uri, controller, method);
    }

    public static RouteDefinition get(String uri, Class<?> invokable) {
        return router().get(uri, invokable);
    }

    public static RouteDefinition get(String uri, String method) {
        return router().get(uri, method);
    }

    public static RouteDefinition post(String uri, RouteAction action) {
        return router().post(uri, action);
    }

    public static RouteDefinition post(String uri, Class<?> controller, String method) {
        return router().post(uri, controller, method);
    }

    public static RouteDefinition post(String uri, Class<?> invokable) {
        return router().post(uri, invokable);
    }

    public static RouteDefinition post(String uri, String method) {
        return router().post(uri, method);
    }

    public static RouteDefinition put(String uri, RouteAction action) {
        return router().put(uri, action);
    }

    public static RouteDefinition put(String uri, Class<?> controller, String method) {
        return router().put(uri, controller, method);
    }

    public static RouteDefinition put(String uri, Class<?> invokable) {
        return router().put(uri, invokable);
    }

    public static RouteDefinition put(String uri, String method) {
        return router().put(uri, method);
    }

    public static RouteDefinition patch(String uri, RouteAction action) {
        return router().patch(uri, action);
    }

    public static RouteDefinition patch(String uri, Class<?> controller, String method) {
        return router().patch(uri, controller, method);
    }

    public static RouteDefinition patch(String uri, Class<?> invokable) {
        return router().patch(uri, invokable);
    }

    public static RouteDefinition patch(String uri, String method) {
        return router().patch(uri, method);
    }

    public static RouteDefinition delete(String uri, RouteAction action) {
        return router().delete(uri, action);
    }

    public static RouteDefinition delete(String uri, Class<?> controller, String method) {
        return router().delete(uri, controller, method);
    }

    public static RouteDefinition delete(String uri, Class<?> invokable) {
        return router().delete(uri, invokable);
    }

    public static RouteDefinition delete(String uri, String method) {
        return router().delete(uri, method);
    }

    public static RouteDefinition options(String uri, RouteAction action) {
        return router().options(uri, action);
    }

    public static RouteDefinition options(String uri, Class<?> controller, String method) {
        return router().options(uri, controller, method);
    }

    public static RouteDefinition options(String uri, Class<?> invokable) {
        return router().options(uri, invokable);
    }

    public static RouteDefinition options(String uri, String method) {
        return router().options(uri, method);
    }

    public static RouteDefinition any(String uri, RouteAction action) {
        return router().any(uri, action);
    }

    public static RouteDefinition any(String uri, Class<?> controller, String method) {
        return router().any(uri, controller, method);
    }

    public static RouteDefinition any(String uri, Class<?> invokable) {
        return router().any(uri, invokable);
    }

    public static RouteDefinition any(String uri, String method) {
        return router().any(uri, method);
    }

    public static RouteDefinition match(List<String> methods, String uri, RouteAction action) {
        return router().match(methods, uri, action);
    }

    public static RouteDefinition redirect(String uri, String destination) {
        return router().redirect(uri, destination);
    }

    public static RouteDefinition redirect(String uri, String destination, int status) {
        return router().redirect(uri, destination, status);
    }

    public static RouteDefinition permanentRedirect(String uri, String destination) {
        return router().permanentRedirect(uri, destination);
    }

    public static RouteDefinition view(String uri, String view) {
        return router().view(uri, view);
    }

    public static RouteDefinition view(String uri, String view, Map<String, ?> data) {
        return router().view(uri, view, data);
    }

    public static RouteDefinition fallback(RouteAction action) {
        return router().fallback(action);
    }

    public static ResourceRoutes resource(String name, Class<?> controller) {
        return router().resource(name, controller);
    }

    public static ResourceRoutes apiResource(String name, Class<?> controller) {
        return router().apiResource(name, controller);
    }

    public static ResourceRoutes singleton(String name, Class<?> controller) {
        return router().singleton(name, controller);
    }

    public static ResourceRoutes apiSingleton(String name, Class<?> controller) {
        return router().apiSingleton(name, controller);
    }

    public static void resources(Map<String, Class<?>> controllers) {
        router().resources(controllers);
    }

    public static void apiResources(Map<String, Class<?>> controllers) {
        router().apiResources(controllers);
    }

    @CheckReturnValue
    public static RouteRegistrar prefix(String prefix) {
        return router().prefix(prefix);
    }

    @CheckReturnValue
    public static RouteRegistrar name(String prefix) {
        return router().name(prefix);
    }

    @CheckReturnValue
    public static RouteRegistrar domain(String domain) {
        return router().domain(domain);
    }

    @CheckReturnValue
    public static RouteRegistrar controller(Class<?> controller) {
        return router().controller(controller);
    }

    @CheckReturnValue
    public static RouteRegistrar middleware(String... names) {
        return router().middleware(names);
    }

    @CheckReturnValue
    public static RouteRegistrar middleware(Class<? extends Middleware> type) {
        return router().middleware(type);
    }

    @CheckReturnValue
    public static RouteRegistrar middleware(Middleware middleware) {
        return router().middleware(middleware);
    }

    @CheckReturnValue
    public static RouteRegistrar withoutMiddleware(String... names) {
        return router().withoutMiddleware(names);
    }

    @CheckReturnValue
    public static RouteRegistrar withoutMiddleware(Class<? extends Middleware> type) {
        return router().withoutMiddleware(type);
    }

    @CheckReturnValue
    public static RouteRegistrar where(String parameter, String regex) {
        return router().where(parameter, regex);
    }

    @CheckReturnValue
    public static RouteRegistrar where(Map<String, String> regexes) {
        return router().where(regexes);
    }

    @CheckReturnValue
    public static RouteRegistrar scopeBindings() {
        return router().scopeBindings();
    }

    @CheckReturnValue
    public static RouteRegistrar withoutScopedBindings() {
        return router().withoutScopedBindings();
    }

    public static void pattern(String parameter, String regex) {
        router().pattern(parameter, regex);
    }

    public static void patterns(Map<String, String> regexes) {
        router().patterns(regexes);
    }

    public static void model(String parameter, Class<? extends Model<?>> type) {
        router().model(parameter, type);
    }

    public static void bind(String parameter, Function<String, @Nullable Object> binder) {
        router().bind(parameter, binder);
    }

    public static void resourceVerbs(Map<String, String> verbs) {
        router().resourceVerbs(verbs);
    }

    public static boolean has(String name) {
        return router().has(name);
    }

    public static boolean is(String... patterns) {
        return router().is(patterns);
    }

    public static List<RouteDefinition> getRoutes() {
        return router().getRoutes();
    }

    public static @Nullable RouteDefinition current() {
        return router().current();
    }

    public static @Nullable String currentRouteName() {
        return router().currentRouteName();
    }

    public static @Nullable String currentRouteAction() {
        return router().currentRouteAction();
    }

    private static Router router() {
        return Facade.root(Router.class);
    }
}
