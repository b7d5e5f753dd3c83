package io.github.laravelspring.auth.middleware;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.AuthenticationException;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import java.util.List;

/** {@code auth}, or {@code auth:web,api}: needs a user on one of the guards, which becomes the request's default one. */
public final class Authenticate implements ParameterizedMiddleware {

    private final AuthManager guards;

    Authenticate(AuthManager guards) {
        this.guards = guards;
    }

    @Override
    public void verify(List<String> names) {
        names.forEach(guards::guard);
    }

    @Override
    public Response handle(Request request, Next next, List<String> names) {
        if (names.isEmpty()) {
            guards.guard().authenticate(Object.class);
        } else {
            guards.shouldUse(names.stream()
                    .filter(name -> guards.guard(name).check())
                    .findFirst()
                    .orElseThrow(AuthenticationException::new));
        }
        return next.handle(request);
    }
}
