package io.github.laravelspring.auth;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds users for the guards. Declare one as a bean when users are no Eloquent models. */
public interface UserProvider {

    @Nullable
    Authenticatable retrieveById(String id);

    /** The credentials never hold the password, which the guard checks, and are never empty. */
    @Nullable
    Authenticatable retrieveByCredentials(Map<String, @Nullable Object> credentials);

    /** Stores the token of "remember me". */
    default void updateRememberToken(Authenticatable user, String token) {
        throw new UnsupportedOperationException(
                getClass().getName() + " must implement updateRememberToken for \"remember me\".");
    }

    /** Offers a hash made with today's settings, at a login whose stored hash is weaker. It may be ignored. */
    default void rehashPassword(Authenticatable user, String hash) {}
}
