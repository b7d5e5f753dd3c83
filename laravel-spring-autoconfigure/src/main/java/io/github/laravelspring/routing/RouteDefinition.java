package io.github.laravelspring.routing;

import io.github.laravelspring.support.Str;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One route. Change it only while the application starts. */
public interface RouteDefinition extends RouteOptions<RouteDefinition> {

    /** Appends to the name that the enclosing groups began. */
    RouteDefinition name(String name);

    RouteDefinition domain(String domain);

    /** The value of a parameter that the URL leaves out. */
    RouteDefinition defaults(String parameter, String value);

    /** Lets parameters name soft-deleted models. */
    RouteDefinition withTrashed();

    List<String> methods();

    /** The pattern without outer slashes and binding columns; "/" for the root. */
    String uri();

    @Nullable
    String getName();

    @Nullable
    String getDomain();

    /** {@code Controller#method}, or "Closure" for a lambda. */
    String getActionName();

    /** Those of the domain, then those of the path. */
    List<String> parameterNames();

    /** Whether the name matches a pattern, in which {@code *} stands for any text. */
    default boolean named(String... patterns) {
        String name = getName();
        return name != null && Str.is(List.of(patterns), name);
    }
}
