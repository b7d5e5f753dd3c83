package io.github.laravelspring.routing;

import io.github.laravelspring.http.Middleware;
import java.util.List;

/**
 * The names and order of middleware. Take it as a parameter of a provider's {@code boot} to change them. A class is
 * taken from the container once, and serves all requests.
 */
public interface HttpKernel {

    HttpKernel alias(String name, Class<? extends Middleware> type);

    HttpKernel alias(String name, Middleware middleware);

    /** Defines or replaces a group of aliases and other groups. */
    HttpKernel group(String name, String... members);

    HttpKernel appendToGroup(String group, String member);

    HttpKernel appendToGroup(String group, Class<? extends Middleware> type);

    HttpKernel prependToGroup(String group, Class<? extends Middleware> type);

    /** Adds global middleware, which runs on every Laravel route before the route's own. */
    HttpKernel append(Class<? extends Middleware> type);

    HttpKernel prepend(Class<? extends Middleware> type);

    /** Takes middleware out of the global list and of all groups. */
    HttpKernel remove(Class<? extends Middleware> type);

    /** Replaces the list of middleware that runs in this order, however a route lists it. */
    HttpKernel priority(List<Class<? extends Middleware>> order);

    /** Adds to that list, just before another entry. */
    HttpKernel prependToPriorityList(Class<? extends Middleware> before, Class<? extends Middleware> type);
}
