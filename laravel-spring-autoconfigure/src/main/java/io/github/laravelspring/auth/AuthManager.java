package io.github.laravelspring.auth;

import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.http.Request;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The guards of {@code laravel.auth.guards}. */
@Swappable
public interface AuthManager {

    /** The one that the {@code auth} middleware or {@link #shouldUse} has chosen, else the default one. */
    Guard guard();

    Guard guard(String name);

    StatefulGuard stateful();

    /** A guard of the session driver. */
    StatefulGuard stateful(String name);

    /** Makes a guard the default one for the current request. */
    void shouldUse(String name);

    /** Adds a driver that finds the user from the request, and gives null for a guest. */
    void viaRequest(String driver, Function<Request, @Nullable Object> resolver);
}
