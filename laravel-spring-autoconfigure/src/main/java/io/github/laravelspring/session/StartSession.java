package io.github.laravelspring.session;

import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.session.autoconfigure.LaravelSessionProperties;
import org.springframework.http.HttpHeaders;

/** In the {@code web} group: opens the session, and remembers each page for {@code back()}. */
public final class StartSession implements Middleware {

    private final boolean remembersPages;

    StartSession(LaravelSessionProperties properties) {
        // The cookie driver would resend the whole session with every page, and so could undo a parallel login.
        this.remembersPages = !properties.driver().equals("cookie");
    }

    @Override
    public Response handle(Request request, Next next) {
        SessionStore session = request.session();
        Response response = next.handle(request);
        if (remembersPages && isPage(request) && response.status() < 400) {
            String url = request.queryString().isEmpty() ? request.url() : request.url() + "?" + request.queryString();
            if (!url.equals(session.get("_previous.url"))) {
                session.put("_previous.url", url);
            }
        }
        if (!response.headers().containsHeader(HttpHeaders.CACHE_CONTROL)) {
            response.header(HttpHeaders.CACHE_CONTROL, "no-cache, private");
        }
        return response;
    }

    private static boolean isPage(Request request) {
        return request.isMethod("GET")
                && !request.ajax()
                && request.header("Sec-Fetch-Dest", "document").equals("document")
                && !request.header("Sec-Purpose", "").contains("prefetch");
    }
}
