package io.github.laravelspring.routing;

import io.github.laravelspring.http.RedirectResponse;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.support.Internal;
import org.jspecify.annotations.Nullable;

/** Makes redirects. */
public final class Redirector {

    private static final String INTENDED = "url.intended";
    private static final int FOUND = 302;

    private final UrlGenerator urls;

    @Internal
    public Redirector(UrlGenerator urls) {
        this.urls = urls;
    }

    /** A full URL is followed wherever it leads, so do not pass one that a visitor gave. */
    public RedirectResponse to(String path) {
        return to(path, FOUND);
    }

    public RedirectResponse to(String path, int status) {
        return new RedirectResponse(urls.to(path), status);
    }

    /** Redirects to the URL as it is given. */
    public RedirectResponse away(String url) {
        return new RedirectResponse(url, FOUND);
    }

    /** Never leaves the application's own host. */
    public RedirectResponse back() {
        return back("/");
    }

    public RedirectResponse back(String fallback) {
        return away(urls.previous(fallback));
    }

    public RedirectResponse refresh() {
        return away(urls.current());
    }

    public RedirectResponse route(String name, @Nullable Object... parameters) {
        return away(urls.route(name, parameters));
    }

    public RedirectResponse action(Class<?> controller, String method, @Nullable Object... parameters) {
        return away(urls.action(controller, method, parameters));
    }

    /** Remembers the page that was asked for, for {@link #intended}. */
    public RedirectResponse guest(String path) {
        Request request = Request.current();
        if (request.hasSession()) {
            String asked =
                    request.queryString().isEmpty() ? request.url() : request.url() + "?" + request.queryString();
            request.session().put(INTENDED, request.isMethod("GET") ? asked : urls.previous());
        }
        return to(path);
    }

    public RedirectResponse intended() {
        return intended("/");
    }

    /** Goes to the page that {@link #guest} remembered, if it is on the application's own host. */
    public RedirectResponse intended(String fallback) {
        return Request.current().session().pull(INTENDED) instanceof String url && urls.isOwn(url)
                ? away(url)
                : to(fallback);
    }
}
