package io.github.laravelspring.auth.middleware;

import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.MustVerifyEmail;
import io.github.laravelspring.auth.autoconfigure.LaravelAuthProperties;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.routing.Redirect;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.URL;

/** {@code verified}: stops guests, and a {@link MustVerifyEmail} user whose address is unconfirmed. */
public final class EnsureEmailIsVerified implements Middleware {

    private final AuthManager guards;
    private final String noticeRoute;

    EnsureEmailIsVerified(AuthManager guards, LaravelAuthProperties properties) {
        this.guards = guards;
        this.noticeRoute = properties.verificationRoute();
    }

    @Override
    public Response handle(Request request, Next next) {
        if (!(guards.guard().authenticate(Object.class) instanceof MustVerifyEmail user) || user.hasVerifiedEmail()) {
            return next.handle(request);
        }
        if (request.expectsJson() || !Route.has(noticeRoute)) {
            throw new HttpException(403, "Confirm your e-mail address first.");
        }
        return Redirect.guest(URL.route(noticeRoute));
    }
}
