package io.github.laravelspring.http;

import java.util.List;

/** Middleware that takes parameters after its alias, as in {@code "role:editor,owner"}. */
public interface ParameterizedMiddleware extends Middleware {

    Response handle(Request request, Next next, List<String> parameters);

    /** Runs at start-up for each use. Throwing an {@link IllegalArgumentException} stops the application. */
    default void verify(List<String> parameters) {}

    @Override
    default Response handle(Request request, Next next) {
        return handle(request, next, List.of());
    }
}
