package io.github.laravelspring.auth;

import io.github.laravelspring.auth.autoconfigure.LaravelAuthProperties;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.routing.Route;
import io.github.laravelspring.routing.URL;
import org.jspecify.annotations.Nullable;

/** The request needs a user. A browser is sent to the login page, and a JSON client gets 401. */
public class AuthenticationException extends RuntimeException {

    public AuthenticationException() {
        super("Unauthenticated.");
    }

    /** The login page, from {@code laravel.auth.login-route}; null when there is no such route. */
    public @Nullable String redirectTo() {
        String name = App.current()
                .find(LaravelAuthProperties.class)
                .map(LaravelAuthProperties::loginRoute)
                .orElse("login");
        return Route.has(name) ? URL.route(name) : null;
    }
}
