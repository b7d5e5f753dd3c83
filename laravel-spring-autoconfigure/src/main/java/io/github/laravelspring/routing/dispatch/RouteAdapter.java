package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;

/** Runs Laravel routes for the dispatcher. */
public record RouteAdapter(
        Application application, SpringMvc spring, Exceptions exceptions, ExceptionAdvice advice, Responder responder)
        implements HandlerAdapter, Ordered {

    @Override
    public boolean supports(Object handler) {
        return handler instanceof RoutedHandler;
    }

    @Override
    public @Nullable ModelAndView handle(
            HttpServletRequest servletRequest, HttpServletResponse response, Object handler) throws Exception {
        RoutedHandler routed = (RoutedHandler) handler;
        if (servletRequest.getDispatcherType() == DispatcherType.ASYNC) {
            return spring.adapter().handle(servletRequest, response, routed.original());
        }
        ServletBackedRequest request = ServletBackedRequest.of(servletRequest);
        request.setMatch(routed.match());
        // A dispatcher without the scope filter, as in some tests, must not leave a request's state in the root scope.
        try (ExecutionScope opened = application.scope().isRoot() ? application.openScope() : null) {
            request.enter(opened == null ? application.scope() : opened);
            new RouteExchange(this, routed, request, response).run();
        }
        return null;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
