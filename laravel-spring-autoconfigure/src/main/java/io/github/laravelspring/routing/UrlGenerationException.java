package io.github.laravelspring.routing;

/** A URL was asked of a route that does not exist, or without a parameter that it needs. */
public class UrlGenerationException extends IllegalArgumentException {

    public UrlGenerationException(String message) {
        super(message);
    }
}
