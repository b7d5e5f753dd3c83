package io.github.laravelspring.http;

/** An object that a route can return, because it knows its own response. */
@FunctionalInterface
public interface Responsable {

    Response toResponse(Request request);
}
