package io.github.laravelspring.http.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.ResponseFactory;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewException;
import io.github.laravelspring.view.ViewFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.util.HtmlUtils;

/** The page or JSON body for a status. */
final class ErrorPages {

    private static final Logger LOG = LoggerFactory.getLogger(ErrorPages.class);
    private static final int TRACE_FRAMES = 50;

    private final Application application;
    private final ResponseFactory responses;

    ErrorPages(Application application, ResponseFactory responses) {
        this.application = application;
        this.responses = responses;
    }

    Response render(Request request, HttpException exception) {
        int status = exception.getStatusCode();
        String message = StringUtils.hasText(exception.getMessage()) ? exception.getMessage() : titleOf(status);
        Response response =
                request.expectsJson() ? responses.json(Map.of("message", message)) : page(exception, message);
        return response.setStatusCode(status).withHeaders(exception.getHeaders());
    }

    /** Outside debug mode, nothing of the exception reaches the client. */
    Response renderFault(Request request, Throwable exception) {
        if (!application.hasDebugModeEnabled()) {
            return render(request, new HttpException(500));
        }
        DebugPage page = new DebugPage(application, request, exception);
        try {
            if (!request.expectsJson() && application.bound(ViewFactory.class)) {
                return responses.make(page.render(), 500);
            }
        } catch (ViewException failure) {
            LOG.error("The debug page failed, so the fault is sent as JSON", failure);
        }
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("message", page.message(exception));
        body.put("exception", exception.getClass().getName());
        body.put(
                "trace",
                Arrays.stream(exception.getStackTrace())
                        .limit(TRACE_FRAMES)
                        .map(Object::toString)
                        .toList());
        return responses.json(body, 500);
    }

    private Response page(HttpException exception, String message) {
        int status = exception.getStatusCode();
        Map<String, Object> data = Map.of("exception", exception, "status", status, "message", message);
        try {
            String name = Stream.of("errors." + status, "errors." + status / 100 + "xx")
                    .filter(View::exists)
                    .findFirst()
                    .orElse("errors::default");
            return responses.view(name, data);
        } catch (RuntimeException failure) {
            LOG.error("The error page for status {} failed, so a bare one is sent", status, failure);
            return responses.make(
                    "<!DOCTYPE html><title>%d</title><h1>%s</h1>".formatted(status, HtmlUtils.htmlEscape(message)));
        }
    }

    private static String titleOf(int status) {
        return switch (status) {
            case 419 -> "Page Expired";
            case 500 -> "Server Error";
            default ->
                Optional.ofNullable(HttpStatus.resolve(status))
                        .map(HttpStatus::getReasonPhrase)
                        .orElse("Error");
        };
    }
}
