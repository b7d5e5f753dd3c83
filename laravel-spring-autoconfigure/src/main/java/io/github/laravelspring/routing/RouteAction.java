package io.github.laravelspring.routing;

import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import org.jspecify.annotations.Nullable;

/** What a route does. Text and views become pages, a {@link Response} is sent as it is, and other values become JSON. */
@FunctionalInterface
public interface RouteAction {

    @Nullable
    Object handle(Request request) throws Exception;
}
