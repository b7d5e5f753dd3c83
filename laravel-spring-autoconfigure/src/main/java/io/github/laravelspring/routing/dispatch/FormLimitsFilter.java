package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.internal.BodyReader;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.boot.servlet.filter.OrderedFormContentFilter;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Checks the form of a PUT, PATCH or DELETE to a Laravel route. Spring's own filter, which comes next, would read one of
 * any size into memory, and answer a malformed one with 500.
 */
public final class FormLimitsFilter extends OncePerRequestFilter implements Ordered {

    private static final Set<String> METHODS = Set.of("PUT", "PATCH", "DELETE");

    private final Supplier<RouteFinder> routes;
    private final Supplier<BodyReader> reader;

    /** Both are fetched late, since the server makes its filters before the application's other beans. */
    public FormLimitsFilter(Supplier<RouteFinder> routes, Supplier<BodyReader> reader) {
        this.routes = routes;
        this.reader = reader;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !METHODS.contains(request.getMethod())
                || !BodyReader.isForm(request)
                || !routes.get().isLaravelPath(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        HttpServletRequest checked;
        try {
            checked = reader.get().withCheckedForm(request);
        } catch (HttpException refusal) {
            response.sendError(refusal.getStatusCode(), refusal.getMessage());
            return;
        }
        chain.doFilter(checked, response);
    }

    @Override
    public int getOrder() {
        return OrderedFormContentFilter.DEFAULT_ORDER - 1;
    }
}
