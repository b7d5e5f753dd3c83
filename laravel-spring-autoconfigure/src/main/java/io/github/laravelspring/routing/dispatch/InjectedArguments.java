package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.foundation.internal.SpringBackedApplication;
import io.github.laravelspring.routing.internal.CompiledRoute;
import io.github.laravelspring.routing.internal.DefaultRouter;
import io.github.laravelspring.routing.internal.RouteTarget;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.MultipartFile;

/**
 * Gives a Laravel route's method what no other resolver has claimed, from the container. An annotated method gets only
 * beans, so that Spring still binds its command objects.
 */
public record InjectedArguments(Supplier<DefaultRouter> router, SpringBackedApplication application)
        implements HandlerMethodArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        List<CompiledRoute> routes = router.get().table().routesTo(parameter.getMethod());
        Class<?> type = parameter.getParameterType();
        if (routes.isEmpty()
                || !RouteTarget.isUndecided(parameter)
                || BeanUtils.isSimpleProperty(type)
                || type == Optional.class) {
            return false;
        }
        return application.bound(type)
                || (routes.get(0).target().kind() == RouteTarget.Kind.CONTROLLER
                        && !type.isRecord()
                        && !MultipartFile.class.isAssignableFrom(type));
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return application.injector().resolve(parameter);
    }
}
