package io.github.laravelspring.http;

/**
 * A layer around a route. It can answer by itself, or call {@code next} and change what comes back. One instance serves
 * all requests, so keep no state of a request in its fields.
 */
@FunctionalInterface
public interface Middleware {

    /** An exception from further in has become a response by the time that {@code next} returns. */
    Response handle(Request request, Next next);

    /** Runs after the response has been sent. */
    default void terminate(Request request, Response response) {}

    /** The rest of the middleware, and the route. */
    @FunctionalInterface
    interface Next {

        Response handle(Request request);
    }
}
