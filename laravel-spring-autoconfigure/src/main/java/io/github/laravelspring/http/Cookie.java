package io.github.laravelspring.http;

import io.github.laravelspring.http.internal.ServletBackedRequest;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * A cookie to send, and the facade for cookies. Routes in the {@code web} group encrypt its value.
 *
 * @param lifetime null for a cookie that ends with the browser's session
 * @param path null for {@code laravel.session.path}
 * @param domain null for {@code laravel.session.domain}
 * @param secure null for {@code laravel.session.secure}, and without that, whether the request came over HTTPS
 * @param sameSite null for {@code laravel.session.same-site}
 */
public record Cookie(
        String name,
        String value,
        @Nullable Duration lifetime,
        @Nullable String path,
        @Nullable String domain,
        @Nullable Boolean secure,
        boolean httpOnly,
        @Nullable String sameSite) {

    /** The longest lifetime that browsers honour. */
    private static final Duration FOREVER = Duration.ofDays(400);

    /** Makes a cookie that ends with the browser's session. */
    public static Cookie make(String name, String value) {
        return new Cookie(name, value, null, null, null, null, true, null);
    }

    public static Cookie make(String name, String value, Duration lifetime) {
        return new Cookie(name, value, lifetime, null, null, null, true, null);
    }

    public static Cookie forever(String name, String value) {
        return make(name, value, FOREVER);
    }

    /** Makes a cookie that removes the one of that name. */
    public static Cookie forget(String name) {
        return make(name, "", Duration.ZERO);
    }

    public static @Nullable String get(String name) {
        return Request.current().cookie(name);
    }

    public static boolean has(String name) {
        return get(name) != null;
    }

    /** Sends the cookie with whatever response the current request gets. */
    public static void queue(Cookie cookie) {
        ServletBackedRequest.require().queue(cookie);
    }

    public static void queue(String name, String value, Duration lifetime) {
        queue(make(name, value, lifetime));
    }

    public static void expire(String name) {
        queue(forget(name));
    }

    @CheckReturnValue
    public Cookie withValue(String newValue) {
        return new Cookie(name, newValue, lifetime, path, domain, secure, httpOnly, sameSite);
    }

    @CheckReturnValue
    public Cookie withPath(String newPath) {
        return new Cookie(name, value, lifetime, newPath, domain, secure, httpOnly, sameSite);
    }

    @CheckReturnValue
    public Cookie withDomain(String newDomain) {
        return new Cookie(name, value, lifetime, path, newDomain, secure, httpOnly, sameSite);
    }

    @CheckReturnValue
    public Cookie withSecure(boolean httpsOnly) {
        return new Cookie(name, value, lifetime, path, domain, httpsOnly, httpOnly, sameSite);
    }

    @CheckReturnValue
    public Cookie withHttpOnly(boolean hiddenFromScripts) {
        return new Cookie(name, value, lifetime, path, domain, secure, hiddenFromScripts, sameSite);
    }

    @CheckReturnValue
    public Cookie withSameSite(String policy) {
        return new Cookie(name, value, lifetime, path, domain, secure, httpOnly, policy);
    }

    /** Leaves the value out. */
    @Override
    public String toString() {
        return "Cookie[" + name + "]";
    }
}
