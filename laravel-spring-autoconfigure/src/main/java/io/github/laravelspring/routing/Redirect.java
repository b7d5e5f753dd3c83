package io.github.laravelspring.routing;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.RedirectResponse;
import org.jspecify.annotations.Nullable;

/** The facade of {@link Redirector}. */
public final class Redirect {

    private Redirect() {}

    public static RedirectResponse to(String path) {
        return redirector().to(path);
    }

    public static RedirectResponse to(String path, int status) {
        return redirector().to(path, status);
    }

    public static RedirectResponse away(String url) {
        return redirector().away(url);
    }

    public static RedirectResponse back() {
        return redirector().back();
    }

    public static RedirectResponse back(String fallback) {
        return redirector().back(fallback);
    }

    public static RedirectResponse refresh() {
        return redirector().refresh();
    }

    public static RedirectResponse route(String name, @Nullable Object... parameters) {
        return redirector().route(name, parameters);
    }

    public static RedirectResponse action(Class<?> controller, String method, @Nullable Object... parameters) {
        return redirector().action(controller, method, parameters);
    }

    public static RedirectResponse guest(String path) {
        return redirector().guest(path);
    }

    public static RedirectResponse intended() {
        return redirector().intended();
    }

    public static RedirectResponse intended(String fallback) {
        return redirector().intended(fallback);
    }

    private static Redirector redirector() {
        return Facade.root(Redirector.class);
    }
}
