package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.HttpResponseException;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.internal.MaintenanceMode;
import io.github.laravelspring.http.internal.RequestPaths;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.routing.internal.CompiledRoute;
import io.github.laravelspring.routing.internal.DefaultRouter;
import io.github.laravelspring.routing.internal.RouteMatch;
import io.github.laravelspring.routing.internal.RouteTable;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Finds a request's Laravel route, in two of the dispatcher's passes. The early one serves literal routes and annotated
 * methods. The late one serves routes with parameters, after everything else that the application maps but its static
 * files, which it checks itself.
 */
public final class RouteFinder {

    private final DefaultRouter router;
    private final SpringMvc spring;
    private final SingletonSupplier<RouteChains> chains;
    private final SingletonSupplier<List<HandlerMapping>> betweenPasses;
    private final MaintenanceMode maintenance;

    public RouteFinder(DefaultRouter router, SpringMvc spring, MaintenanceMode maintenance) {
        this.maintenance = maintenance;
        this.router = router;
        this.spring = spring;
        this.chains = SingletonSupplier.of(() -> new RouteChains(spring.mapping()));
        this.betweenPasses = SingletonSupplier.of(() -> spring.mappings().stream()
                .dropWhile(mapping -> !(mapping instanceof Pass))
                .skip(1)
                .takeWhile(mapping -> !(mapping instanceof Pass))
                .filter(mapping -> !mapping.equals(spring.mapping()))
                .toList());
    }

    public HandlerMapping earlyMapping() {
        return new Pass(-1, this::findEarly);
    }

    public HandlerMapping lateMapping() {
        return new Pass(Ordered.LOWEST_PRECEDENCE - 2, this::findLate);
    }

    /** Whether a Laravel route is at the request's path, for whatever method. A malformed path has none. */
    boolean isLaravelPath(HttpServletRequest request) {
        try {
            return new RouteLookup(router.table(), request).isLaravelPath();
        } catch (HttpException | IllegalArgumentException malformed) {
            return false;
        }
    }

    private @Nullable HandlerExecutionChain findEarly(HttpServletRequest request) throws Exception {
        RouteTable table = router.table();
        if (!table.hasLaravelRoutes()) {
            return null;
        }
        RouteLookup lookup = new RouteLookup(table, request);
        if (lookup.maySpoof() && !isPlainPost(table, request)) {
            ServletBackedRequest.of(request).applyMethodOverride();
        }
        RouteMatch match = lookup.match();
        if (match != null && match.route().isLiteral()) {
            return chains.obtain().chainFor(match, request);
        }
        HandlerExecutionChain annotated;
        try {
            annotated = findAnnotated(table, lookup);
        } catch (ServletException mismatch) {
            if (match != null) {
                return chains.obtain().chainFor(match, request);
            }
            if (mismatch instanceof HttpRequestMethodNotSupportedException wrongMethod && lookup.isLaravelPath()) {
                throw lookup.notAllowed(
                        List.of(Objects.requireNonNullElse(wrongMethod.getSupportedMethods(), new String[0])));
            }
            throw mismatch;
        }
        return annotated != null || match == null ? annotated : findAfterOthers(match, request);
    }

    /** Goes on as the dispatcher would, but without a second search of the annotated methods, which is its slowest. */
    private @Nullable HandlerExecutionChain findAfterOthers(RouteMatch match, HttpServletRequest request)
            throws Exception {
        for (HandlerMapping mapping : betweenPasses.obtain()) {
            HandlerExecutionChain chain = mapping.getHandler(request);
            if (chain != null) {
                return chain;
            }
        }
        boolean yields = maintenance.isSecretPath(RequestPaths.within(request)) || spring.isStaticFile(request);
        return yields ? null : chains.obtain().chainFor(match, request);
    }

    private @Nullable HandlerExecutionChain findLate(HttpServletRequest request) throws Exception {
        RouteTable table = router.table();
        if (table.hasLaravelRoutes() && maintenance.isSecretPath(RequestPaths.within(request))) {
            return chains.obtain().chainFor(router.globalMiddlewareAlone(), request);
        }
        if (!table.hasDefinedRoutes()) {
            return null;
        }
        RouteLookup lookup = new RouteLookup(table, request);
        RouteMatch match = lookup.match();
        if ((match == null && lookup.definedMethods().isEmpty()) || spring.isStaticFile(request)) {
            return null;
        }
        if (match != null) {
            return chains.obtain().chainFor(match, request);
        }
        if (!lookup.method().equals("OPTIONS")) {
            throw lookup.notAllowed(List.of());
        }
        throw new HttpResponseException(
                Response.make("").header(HttpHeaders.ALLOW, String.join(",", lookup.definedMethods())));
    }

    private @Nullable HandlerExecutionChain findAnnotated(RouteTable table, RouteLookup lookup) throws Exception {
        HttpServletRequest request = lookup.servletRequest();
        HandlerExecutionChain chain = spring.mapping().getHandler(request);
        CompiledRoute route = laravelRouteOf(table, chain, request);
        if (chain == null || route == null) {
            if (chain != null && lookup.isSpoofed()) {
                throw lookup.notAllowed(List.of());
            }
            return chain;
        }
        return new RoutedHandler((HandlerMethod) chain.getHandler(), new RouteMatch(route, pathVariables(request)))
                .chain(chain.getInterceptorList());
    }

    /** A plain Spring method must find the body unread. */
    private boolean isPlainPost(RouteTable table, HttpServletRequest request) throws Exception {
        try {
            HandlerExecutionChain chain = spring.mapping().getHandler(request);
            return chain != null && laravelRouteOf(table, chain, request) == null;
        } catch (ServletException mismatch) {
            return false;
        }
    }

    private static @Nullable CompiledRoute laravelRouteOf(
            RouteTable table, @Nullable HandlerExecutionChain chain, HttpServletRequest request) {
        if (chain == null
                || !(chain.getHandler() instanceof HandlerMethod handler)
                || table.routesTo(handler.getMethod()).isEmpty()) {
            return null;
        }
        String pattern = String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
        CompiledRoute exact = table.annotatedLaravelRoutes()
                .get(new RouteTable.Mapping(handler.getBeanType(), handler.getMethod(), pattern));
        // Spring may report a pattern in another spelling, and the method must not escape its middleware for that.
        return exact != null
                ? exact
                : table.annotatedLaravelRoutes().entrySet().stream()
                        .filter(entry -> entry.getKey().method().equals(handler.getMethod())
                                && entry.getKey().controller().isAssignableFrom(handler.getBeanType()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
    }

    private static Map<String, String> pathVariables(HttpServletRequest request) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables) {
            variables.forEach((name, text) -> texts.put(name.toString().replace('-', '_'), text.toString()));
        }
        return texts;
    }

    private record Pass(int order, HandlerMapping finder) implements HandlerMapping, Ordered {

        @Override
        public @Nullable HandlerExecutionChain getHandler(HttpServletRequest request) throws Exception {
            return request.getDispatcherType() == DispatcherType.ERROR ? null : finder.getHandler(request);
        }

        @Override
        public boolean usesPathPatterns() {
            return true;
        }

        @Override
        public int getOrder() {
            return order;
        }
    }
}
