package io.github.laravelspring.routing.internal;

import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import java.util.List;
import org.springframework.util.ClassUtils;

/** Middleware with the parameters of one use. */
public record MiddlewareLayer(Middleware middleware, List<String> parameters) {

    public Response handle(Request request, Middleware.Next next) {
        return middleware instanceof ParameterizedMiddleware parameterized
                ? parameterized.handle(request, next, parameters)
                : middleware.handle(request, next);
    }

    @Override
    public String toString() {
        Class<?> type = ClassUtils.getUserClass(middleware);
        String name = type.isSynthetic() || type.isAnonymousClass() ? "Closure" : type.getSimpleName();
        return parameters.isEmpty() ? name : name + ":" + String.join(",", parameters);
    }
}
