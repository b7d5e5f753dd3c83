package io.github.laravelspring.auth.middleware;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.autoconfigure.LaravelAuthProperties;
import io.github.laravelspring.http.ParameterizedMiddleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.routing.Redirect;
import java.util.List;

/** {@code guest}: sends a user who is logged in to {@code laravel.auth.home}. Its parameters name guards. */
public final class RedirectIfAuthenticated implements ParameterizedMiddleware {

    private final AuthManager guards;
    private final String home;

    RedirectIfAuthenticated(AuthManager guards, LaravelAuthProperties properties) {
        this.guards = guards;
        this.home = properties.home();
    }

    @Override
    public void verify(List<String> names) {
        names.forEach(guards::guard);
    }

    @Override
    public Response handle(Request request, Next next, List<String> names) {
        boolean known = names.isEmpty()
                ? guards.guard().check()
                : names.stream().anyMatch(name -> guards.guard(name).check());
        return known ? Redirect.to(home) : next.handle(request);
    }
}
