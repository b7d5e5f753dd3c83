package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.internal.ExceptionTranslation;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.routing.RouteAction;
import io.github.laravelspring.routing.internal.MiddlewareLayer;
import io.github.laravelspring.routing.internal.RouteTarget;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.InternalResourceView;

/** One request's way through a route's middleware to its action, and back. */
final class RouteExchange {

    private final RouteAdapter services;
    private final RoutedHandler handler;
    private final ServletBackedRequest request;
    private final HttpServletResponse target;
    private final List<MiddlewareLayer> layers;
    private @Nullable CapturingResponse capture;
    private @Nullable Forward forward;
    private int layersEntered;

    RouteExchange(
            RouteAdapter services, RoutedHandler handler, ServletBackedRequest request, HttpServletResponse target) {
        this.services = services;
        this.handler = handler;
        this.request = request;
        this.target = target;
        this.layers = handler.match().route().layers();
    }

    void run() throws Exception {
        Response response = null;
        try {
            response = through(0);
            send(response);
        } finally {
            terminate(response == null ? services.responder().responses().make("", 500) : response);
        }
    }

    private Response through(int index) {
        try {
            if (index == layers.size()) {
                return act();
            }
            layersEntered = Math.max(layersEntered, index + 1);
            return Objects.requireNonNull(
                    layers.get(index).handle(request, passed -> through(index + 1)),
                    () -> "The middleware " + layers.get(index) + " returned no response.");
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            return recover(ExceptionTranslation.unwrap(thrown));
        }
    }

    private Response act() throws Exception {
        if (handler.getBean() instanceof RouteAction action
                && handler.match().route().target().kind() == RouteTarget.Kind.LAMBDA) {
            Response response = services.responder().responses().make(action.handle(request));
            handler.postHandle(request.servletRequest(), target, null);
            return response;
        }
        HttpServletRequest replaying = request.replaying();
        CapturingResponse captured = startCapture();
        ModelAndView result = services.spring().adapter().handle(replaying, captured, handler.original());
        if (!isAsynchronous()) {
            handler.postHandle(replaying, captured, result);
        }
        return responseOf(result, captured);
    }

    private Response responseOf(@Nullable ModelAndView result, CapturingResponse captured) throws Exception {
        if (result != null && result.getView() instanceof ResultView returned) {
            return returned.toResponse(result.getModel(), captured.getStatus());
        }
        if (result != null && !result.wasCleared()) {
            View view = services.spring().prepare(result, request.replaying(), captured);
            if (view instanceof InternalResourceView) {
                forward = new Forward(
                        view, result.getModel(), Response.stream(output -> {}).setStatusCode(captured.getStatus()));
                return forward.standIn();
            }
            view.render(result.getModel(), request.replaying(), captured);
        }
        return captured.take(services.responder().responses());
    }

    /** What cannot be answered here goes on to the container, which for a response under way breaks the connection. */
    private Response recover(Throwable exception) {
        HttpServletRequest servletRequest = request.servletRequest();
        if (target.isCommitted() || SecurityChain.handles(servletRequest, exception)) {
            ReflectionUtils.rethrowRuntimeException(exception);
        }
        if (capture != null) {
            target.setHeader(HttpHeaders.CONTENT_TYPE, null);
            target.setHeader(HttpHeaders.CONTENT_DISPOSITION, null);
            target.setStatus(HttpServletResponse.SC_OK);
        }
        try {
            Response advised = exception instanceof Exception checked ? advised(checked) : null;
            return advised == null ? rendered(exception) : advised;
        } catch (Exception failure) {
            return rendered(failure);
        }
    }

    private @Nullable Response advised(Exception exception) throws Exception {
        if (!services.advice().claims(handler, exception)) {
            return null;
        }
        CapturingResponse captured = startCapture();
        request.servletRequest().removeAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
        ModelAndView result = services.advice().handle(request.replaying(), captured, handler, exception);
        return result == null ? null : responseOf(result.isEmpty() ? null : result, captured);
    }

    private Response rendered(Throwable exception) {
        services.exceptions().report(exception);
        Response response = services.exceptions().render(request, exception);
        if (response.status() >= HttpServletResponse.SC_INTERNAL_SERVER_ERROR) {
            request.servletRequest().setAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE, exception);
            ServerHttpObservationFilter.findObservationContext(request.servletRequest())
                    .ifPresent(context -> context.setError(exception));
        }
        return response;
    }

    private CapturingResponse startCapture() {
        capture = new CapturingResponse(target);
        return capture;
    }

    private boolean isAsynchronous() {
        return WebAsyncUtils.getAsyncManager(request.servletRequest()).isConcurrentHandlingStarted();
    }

    private void send(Response response) throws Exception {
        if (forward != null && response.equals(forward.standIn())) {
            services.responder().sendHead(response, request, target);
            forward.view().render(forward.model(), request.replaying(), target);
        } else if (capture != null && (capture.isReleased() || isAsynchronous())) {
            services.responder().sendHead(response, request, target);
            capture.release();
        } else {
            services.responder().send(response, request, target);
        }
    }

    /** The container completes a response once its whole length is written, so the client does not wait for this. */
    private void terminate(Response response) {
        for (MiddlewareLayer layer : layers.subList(0, layersEntered)) {
            try {
                layer.middleware().terminate(request, response);
            } catch (RuntimeException failure) {
                services.exceptions().report(failure);
            }
        }
    }

    /** A forward closes the response, so it waits until the middleware has passed its stand-in back. */
    private record Forward(View view, Map<String, ?> model, Response standIn) {}
}
