package io.github.laravelspring.routing.middleware;

import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.routing.internal.ParameterBinder;
import io.github.laravelspring.routing.internal.RouteMatch;

/** In the {@code web} and {@code api} groups: binds models before the middleware that follows, which can then read them. */
public final class SubstituteBindings implements Middleware {

    private final ParameterBinder binder;

    SubstituteBindings(ParameterBinder binder) {
        this.binder = binder;
    }

    @Override
    public Response handle(Request request, Next next) {
        binder.bindAll(RouteMatch.of(request));
        return next.handle(request);
    }
}
