package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.internal.ExceptionTranslation;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Renders what is thrown outside the pipeline: the library's exceptions from anywhere, and any of a Laravel route. */
public record RouteExceptionResolver(
        Exceptions exceptions, ExceptionAdvice advice, Responder responder, RouteFinder routes, boolean appWide)
        implements HandlerExceptionResolver, Ordered {

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest servletRequest,
            HttpServletResponse response,
            @Nullable Object handler,
            Exception thrown) {
        Throwable exception = ExceptionTranslation.unwrap(thrown);
        boolean ours = appWide
                || handler instanceof RoutedHandler
                || ExceptionTranslation.isOurs(exception)
                || isBrokenUpload(servletRequest, handler, exception);
        if (!ours
                || response.isCommitted()
                || SecurityChain.handles(servletRequest, exception)
                || advice.claims(handler, thrown)) {
            return null;
        }
        exceptions.report(exception);
        return new ModelAndView(
                new ResultView(exceptions.render(ServletBackedRequest.of(servletRequest), exception), responder));
    }

    /** The dispatcher reads an upload before it looks for a handler. */
    private boolean isBrokenUpload(HttpServletRequest request, @Nullable Object handler, Throwable exception) {
        return handler == null && exception instanceof MultipartException && routes.isLaravelPath(request);
    }

    /** Just after Spring Boot has noted the exception. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 1;
    }
}
