package io.github.laravelspring.http.internal;

import io.github.laravelspring.auth.AuthenticationException;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.HttpResponseException;
import io.github.laravelspring.http.RedirectResponse;
import io.github.laravelspring.http.RenderableException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.ResponseFactory;
import io.github.laravelspring.routing.Redirect;
import io.github.laravelspring.session.internal.SessionOpener;
import io.github.laravelspring.validation.ValidationException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/** The rendering half of {@link Exceptions}. */
public final class DefaultExceptions extends ExceptionReporter {

    private final List<BiFunction<Throwable, Request, @Nullable Object>> renderers = new CopyOnWriteArrayList<>();
    private final ResponseFactory responses;
    private final ErrorPages pages;

    public DefaultExceptions(Application application, ResponseFactory responses) {
        this.responses = responses;
        this.pages = new ErrorPages(application, responses);
    }

    @Override
    public <E extends Throwable> void renderable(Class<E> type, BiFunction<E, Request, @Nullable Object> callback) {
        renderers.add((exception, request) ->
                type.isInstance(exception) ? callback.apply(type.cast(exception), request) : null);
    }

    @Override
    public Response render(Request request, Throwable thrown) {
        Throwable exception = ExceptionTranslation.translate(thrown, request);
        Object custom = thrown instanceof RenderableException renderable ? renderable.render(request) : null;
        for (int index = 0; custom == null && index < renderers.size(); index++) {
            custom = renderers.get(index).apply(thrown, request);
            custom =
                    custom == null && exception != thrown ? renderers.get(index).apply(exception, request) : custom;
        }
        return custom != null ? responses.make(custom) : renderByType(request, exception);
    }

    @Override
    boolean isExpected(Throwable exception) {
        return ExceptionTranslation.isExpected(exception);
    }

    private Response renderByType(Request request, Throwable exception) {
        if (exception instanceof HttpResponseException finished) {
            return finished.getResponse();
        }
        if (exception instanceof ValidationException invalid) {
            return invalid(request, invalid);
        }
        if (exception instanceof AuthenticationException unauthenticated) {
            String login = request.expectsJson() ? null : unauthenticated.redirectTo();
            return login == null
                    ? pages.render(request, new HttpException(401, "Unauthenticated."))
                    : Redirect.guest(login);
        }
        return exception instanceof HttpException http
                ? pages.render(request, http)
                : pages.renderFault(request, exception);
    }

    private Response invalid(Request request, ValidationException exception) {
        if (request.expectsJson() || hasNoForm(request) || !App.bound(SessionOpener.class)) {
            Map<String, Object> body = new LinkedHashMap<>();
            body.put("message", String.valueOf(exception.getMessage()));
            body.put("errors", exception.errors().messages());
            return responses.json(body, exception.status());
        }
        String target = exception.redirectTo();
        RedirectResponse redirect = target == null ? Redirect.back() : Redirect.to(target);
        return redirect.withInput().withErrors(exception.errors(), exception.errorBag());
    }

    /** Where no form could show the errors after a redirect, any client gets JSON. */
    private static boolean hasNoForm(Request request) {
        boolean fromPage = request.hasHeader(HttpHeaders.REFERER);
        if (request.route() != null) {
            return !request.hasSession() && !fromPage;
        }
        return request.isJson() || (!fromPage && answersWithBody(request));
    }

    private static boolean answersWithBody(Request request) {
        return request.servletRequest().getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                        instanceof HandlerMethod handler
                && (handler.hasMethodAnnotation(ResponseBody.class)
                        || AnnotatedElementUtils.hasAnnotation(handler.getBeanType(), ResponseBody.class));
    }
}
