package io.github.laravelspring.routing;

import io.github.laravelspring.eloquent.Model;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The application's routes: those defined here, and Spring's annotated ones. */
public interface Router extends RouteRegistrar {

    /** Constrains a parameter in all routes that are defined after this call. */
    void pattern(String parameter, String regex);

    default void patterns(Map<String, String> regexes) {
        regexes.forEach(this::pattern);
    }

    /** Binds every parameter of this name to a model, whatever the action's signature says. */
    void model(String parameter, Class<? extends Model<?>> type);

    /** Binds every parameter of this name to what the function makes of its text. Null is answered with 404. */
    void bind(String parameter, Function<String, @Nullable Object> binder);

    /** Renames the segments {@code create} and {@code edit} in resources that are defined after this call. */
    void resourceVerbs(Map<String, String> verbs);

    boolean has(String name);

    /** In the order of their definition, with the annotated ones last. */
    List<RouteDefinition> getRoutes();

    /** The route that this thread is serving. */
    @Nullable
    RouteDefinition current();

    default @Nullable String currentRouteName() {
        RouteDefinition route = current();
        return route == null ? null : route.getName();
    }

    default @Nullable String currentRouteAction() {
        RouteDefinition route = current();
        return route == null ? null : route.getActionName();
    }

    /** Whether the current route's name matches a pattern, in which {@code *} stands for any text. */
    default boolean is(String... patterns) {
        RouteDefinition route = current();
        return route != null && route.named(patterns);
    }
}
