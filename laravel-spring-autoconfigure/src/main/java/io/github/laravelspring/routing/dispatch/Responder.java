package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.ResponseFactory;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Ends a request: saves the session, adds the queued cookies, and sends. */
public record Responder(ResponseFactory responses, ResponseSender sender) {

    /** The request attribute that holds the response, for tests. */
    public static final String SENT = Responder.class.getName();

    void send(Response response, ServletBackedRequest request, HttpServletResponse target) throws IOException {
        settle(response, request);
        sender.send(response, request.servletRequest(), target);
    }

    void sendHead(Response response, ServletBackedRequest request, HttpServletResponse target) {
        settle(response, request);
        sender.sendHead(response, request.servletRequest(), target);
    }

    private static void settle(Response response, ServletBackedRequest request) {
        request.closeSession();
        request.flushCookies(response);
        request.servletRequest().setAttribute(SENT, response);
    }
}
