package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.Responsable;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.routing.internal.RouteMatch;
import io.github.laravelspring.routing.internal.RouteTarget;
import io.github.laravelspring.view.View;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.Resource;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Takes the library's responses from any controller, and any plain value from a controller that {@code Route} names. */
public record RouteResults(Responder responder) implements HandlerMethodReturnValueHandler {

    private static final List<Class<?>> ASYNCHRONOUS =
            List.of(Callable.class, CompletionStage.class, Flow.Publisher.class);

    @Override
    public boolean supportsReturnType(MethodParameter result) {
        Class<?> type = result.getParameterType();
        if (Response.class.isAssignableFrom(type) || Responsable.class.isAssignableFrom(type)) {
            return true;
        }
        RequestAttributes attributes = RequestContextHolder.getRequestAttributes();
        Object request = attributes == null
                ? null
                : attributes.getAttribute(ServletBackedRequest.ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
        RouteMatch match = request instanceof ServletBackedRequest routed ? routed.match() : null;
        if (match == null) {
            return false;
        }
        RouteTarget target = match.route().target();
        return View.class.isAssignableFrom(type)
                || (target.kind() == RouteTarget.Kind.CONTROLLER
                        && target.method().equals(result.getMethod())
                        && !isSprings(result));
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter result, ModelAndViewContainer container, NativeWebRequest request) {
        container.setView(new ResultView(value, responder));
    }

    private static boolean isSprings(MethodParameter result) {
        Class<?> type = result.getParameterType();
        return (type.getName().startsWith("org.springframework.") && !Resource.class.isAssignableFrom(type))
                || StreamingResponseBody.class.isAssignableFrom(type)
                || ASYNCHRONOUS.stream().anyMatch(asynchronous -> asynchronous.isAssignableFrom(type))
                || ReactiveAdapterRegistry.getSharedInstance().getAdapter(type) != null
                || result.hasMethodAnnotation(ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(result.getContainingClass(), ResponseBody.class);
    }
}
