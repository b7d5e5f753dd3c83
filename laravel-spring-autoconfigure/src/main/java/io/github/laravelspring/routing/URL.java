package io.github.laravelspring.routing;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Request;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facade of {@link UrlGenerator}. */
public final class URL {

    private URL() {}

    public static String to(String path, Object... segments) {
        return generator().to(path, segments);
    }

    public static String secure(String path, Object... segments) {
        return generator().secure(path, segments);
    }

    public static String asset(String path) {
        return generator().asset(path);
    }

    public static String current() {
        return generator().current();
    }

    public static String full() {
        return generator().full();
    }

    public static String previous() {
        return generator().previous();
    }

    public static String previous(String fallback) {
        return generator().previous(fallback);
    }

    public static String route(String name, @Nullable Object... parameters) {
        return generator().route(name, parameters);
    }

    public static String relativeRoute(String name, @Nullable Object... parameters) {
        return generator().relativeRoute(name, parameters);
    }

    public static String action(Class<?> controller, String method, @Nullable Object... parameters) {
        return generator().action(controller, method, parameters);
    }

    public static String signedRoute(String name, @Nullable Object... parameters) {
        return generator().signedRoute(name, parameters);
    }

    public static String temporarySignedRoute(String name, Duration lifetime, @Nullable Object... parameters) {
        return generator().temporarySignedRoute(name, lifetime, parameters);
    }

    public static String temporarySignedRoute(String name, Instant expiry, @Nullable Object... parameters) {
        return generator().temporarySignedRoute(name, expiry, parameters);
    }

    public static String relativeSignedRoute(String name, @Nullable Instant expiry, @Nullable Object... parameters) {
        return generator().relativeSignedRoute(name, expiry, parameters);
    }

    public static void defaults(Map<String, ?> parameters) {
        generator().defaults(parameters);
    }

    public static void forceScheme(String scheme) {
        generator().forceScheme(scheme);
    }

    public static void forceRootUrl(String root) {
        generator().forceRootUrl(root);
    }

    public static boolean hasValidSignature(Request request) {
        return generator().hasValidSignature(request, true, List.of());
    }

    private static UrlGenerator generator() {
        return Facade.root(UrlGenerator.class);
    }
}
