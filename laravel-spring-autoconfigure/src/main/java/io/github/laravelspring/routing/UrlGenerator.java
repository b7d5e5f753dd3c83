package io.github.laravelspring.routing;

import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.http.Request;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes URLs on the current request's root, or outside a request on {@code laravel.app.url}.
 *
 * <p>A route's parameters are given by position, in a map by name, or both. A model stands for its route key. Names
 * that the route lacks go into the query string.
 */
@Swappable
public interface UrlGenerator {

    /** A full URL stays as it is. Each segment is encoded and appended. */
    String to(String path, Object... segments);

    String secure(String path, Object... segments);

    /** A static file's URL, on {@code laravel.app.asset-url} if that is set. */
    String asset(String path);

    /** Without the query string. */
    String current();

    String full();

    /** The page that the visitor came from if it is this application's, else the fallback. */
    String previous(String fallback);

    /** Whether a full URL is on the host of the current request or of {@code laravel.app.url}. */
    boolean isOwn(String url);

    /** Throws a {@link UrlGenerationException} for an unknown name or a missing parameter. */
    String route(String name, @Nullable Object... parameters);

    /** Without the scheme and the host. */
    String relativeRoute(String name, @Nullable Object... parameters);

    String action(Class<?> controller, String method, @Nullable Object... parameters);

    String signedRoute(String name, @Nullable Object... parameters);

    String temporarySignedRoute(String name, Duration lifetime, @Nullable Object... parameters);

    String temporarySignedRoute(String name, Instant expiry, @Nullable Object... parameters);

    /** A path whose signature holds on any host. Check it with the middleware {@code signed:relative}. */
    String relativeSignedRoute(String name, @Nullable Instant expiry, @Nullable Object... parameters);

    /** Whether the signature fits and has not expired. The ignored query names may hold anything. */
    boolean hasValidSignature(Request request, boolean absolute, List<String> ignored);

    /** Values for parameters that calls leave out: for the current request, or outside one for the application. */
    void defaults(Map<String, ?> parameters);

    void forceScheme(String scheme);

    /** Uses this root for all URLs, whatever host a request names. */
    void forceRootUrl(String root);

    default String previous() {
        return previous("/");
    }
}
