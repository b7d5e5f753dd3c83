package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.routing.internal.RouteMatch;
import io.github.laravelspring.support.Str;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.Optional;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Gives a defined route the interceptors, CORS settings and request attributes that an annotated method would have. */
final class RouteChains extends AbstractHandlerMapping {

    private static final String HANDLER = RouteChains.class.getName();

    RouteChains(RequestMappingHandlerMapping annotated) {
        setInterceptors(
                (Object[]) Objects.requireNonNullElse(annotated.getAdaptedInterceptors(), new HandlerInterceptor[0]));
        Optional.ofNullable(annotated.getCorsConfigurationSource()).ifPresent(this::setCorsConfigurationSource);
        setCorsProcessor(annotated.getCorsProcessor());
        initInterceptors();
    }

    HandlerExecutionChain chainFor(RouteMatch match, HttpServletRequest request) throws Exception {
        String pattern = Str.start(match.route().definition().uri(), "/");
        RoutedHandler handler =
                new RoutedHandler(match.route().target().handler().get(), match);
        request.setAttribute(HANDLER, handler);
        request.setAttribute(BEST_MATCHING_PATTERN_ATTRIBUTE, pattern);
        request.setAttribute(URI_TEMPLATE_VARIABLES_ATTRIBUTE, match.texts());
        ServerHttpObservationFilter.findObservationContext(request)
                .ifPresent(context -> context.setPathPattern(pattern));
        HandlerExecutionChain chain = Objects.requireNonNull(getHandler(request));
        return chain.getHandler() instanceof RoutedHandler ? handler.chain(chain.getInterceptorList()) : chain;
    }

    @Override
    protected Object getHandlerInternal(HttpServletRequest request) {
        return request.getAttribute(HANDLER);
    }
}
