package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.FormRequest;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.routing.internal.DefaultRouter;
import io.github.laravelspring.routing.internal.ParameterBinder;
import io.github.laravelspring.routing.internal.RouteMatch;
import io.github.laravelspring.routing.internal.RouteTarget;
import io.github.laravelspring.session.SessionStore;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Gives a controller the request, form requests and its route's parameters. */
public record RouteArguments(DefaultRouter router, ParameterBinder binder) implements HandlerMethodArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        return type == Request.class
                || type == SessionStore.class
                || FormRequest.class.isAssignableFrom(type)
                || router.table().routesTo(parameter.getMethod()).stream()
                        .anyMatch(route -> route.target().arguments().containsKey(parameter.getParameterIndex()));
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        ServletBackedRequest request =
                ServletBackedRequest.of(Objects.requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class)));
        Class<?> type = parameter.getParameterType();
        if (type == Request.class || type == SessionStore.class) {
            return type == Request.class ? request : request.session();
        }
        RouteMatch match = RouteMatch.of(request);
        binder.bindAll(match);
        if (FormRequest.class.isAssignableFrom(type)) {
            return FormRequest.resolve(type.asSubclass(FormRequest.class));
        }
        RouteTarget.Argument argument = match.route().target().arguments().get(parameter.getParameterIndex());
        Object value = argument == null ? null : binder.find(match, argument.name(), argument.type());
        return type == Optional.class ? Optional.ofNullable(value) : value;
    }
}
