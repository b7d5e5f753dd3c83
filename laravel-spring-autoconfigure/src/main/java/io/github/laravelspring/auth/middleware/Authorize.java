package io.github.laravelspring.auth.middleware;

import io.github.laravelspring.auth.AccessGate;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.routing.internal.ParameterBinder;
import io.github.laravelspring.routing.internal.RouteMatch;
import io.github.laravelspring.support.Str;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** {@code can:update,post}: asks the gate. An argument is a route parameter, a class's full name, or text in single quotes. */
public final class Authorize implements ParameterizedMiddleware {

    private final AccessGate gate;
    private final ParameterBinder binder;
    private final @Nullable ClassLoader classLoader;

    Authorize(AccessGate gate, ParameterBinder binder, Application application) {
        this.gate = gate;
        this.binder = binder;
        this.classLoader = application.context().getClassLoader();
    }

    @Override
    public void verify(List<String> parameters) {
        Assert.isTrue(!parameters.isEmpty(), "It needs an ability, as in \"can:update,post\".");
        parameters.stream()
                .skip(1)
                .filter(Authorize::isClassName)
                .forEach(name -> ClassUtils.resolveClassName(name, classLoader));
    }

    @Override
    public Response handle(Request request, Next next, List<String> parameters) {
        RouteMatch match = RouteMatch.of(request);
        binder.bindAll(match);
        gate.authorize(
                parameters.get(0),
                parameters.stream().skip(1).map(name -> argument(name, match)).toArray());
        return next.handle(request);
    }

    private @Nullable Object argument(String name, RouteMatch match) {
        if (name.startsWith("'")) {
            return Str.trim(name, "'");
        }
        return isClassName(name) ? ClassUtils.resolveClassName(name, classLoader) : match.value(name);
    }

    private static boolean isClassName(String argument) {
        return argument.contains(".") && !argument.startsWith("'");
    }
}
