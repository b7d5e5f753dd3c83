package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.routing.internal.RouteMatch;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** A Laravel route's method, which is a {@link HandlerMethod} so that interceptors and advice treat it as any other. */
final class RoutedHandler extends HandlerMethod {

    private final HandlerMethod original;
    private final RouteMatch match;
    private List<HandlerInterceptor> interceptors = List.of();

    RoutedHandler(HandlerMethod original, RouteMatch match) {
        super(original);
        this.original = original;
        this.match = match;
    }

    HandlerMethod original() {
        return original;
    }

    RouteMatch match() {
        return match;
    }

    /** A chain whose interceptors get their {@code postHandle} from {@link #postHandle}, before the view is rendered. */
    HandlerExecutionChain chain(List<HandlerInterceptor> all) {
        interceptors = all;
        HandlerExecutionChain chain = new HandlerExecutionChain(this);
        all.forEach(interceptor -> chain.addInterceptor(new Deferring(interceptor)));
        return chain;
    }

    void postHandle(HttpServletRequest request, HttpServletResponse response, @Nullable ModelAndView view)
            throws Exception {
        for (int index = interceptors.size() - 1; index >= 0; index--) {
            interceptors.get(index).postHandle(request, response, this, view);
        }
    }

    private record Deferring(HandlerInterceptor delegate) implements AsyncHandlerInterceptor, CorsConfigurationSource {

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
                throws Exception {
            return delegate.preHandle(request, response, handler);
        }

        @Override
        public void postHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view)
                throws Exception {
            if (request.getDispatcherType() == DispatcherType.ASYNC) {
                delegate.postHandle(request, response, handler, view);
            }
        }

        @Override
        public void afterCompletion(
                HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure)
                throws Exception {
            delegate.afterCompletion(request, response, handler, failure);
        }

        @Override
        public void afterConcurrentHandlingStarted(
                HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
            if (delegate instanceof AsyncHandlerInterceptor async) {
                async.afterConcurrentHandlingStarted(request, response, handler);
            }
        }

        /** Spring Security finds a handler's CORS settings among its interceptors. */
        @Override
        public @Nullable CorsConfiguration getCorsConfiguration(HttpServletRequest request) {
            return delegate instanceof CorsConfigurationSource source ? source.getCorsConfiguration(request) : null;
        }
    }
}
