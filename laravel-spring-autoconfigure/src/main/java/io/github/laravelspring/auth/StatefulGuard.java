package io.github.laravelspring.auth;

import java.util.Map;

/** A guard that keeps a login in the session. Credentials are a {@code password}, and the values that find the user. */
public interface StatefulGuard extends Guard {

    boolean attempt(Map<String, ?> credentials, boolean remember);

    /** Checks credentials without logging in. */
    boolean validate(Map<String, ?> credentials);

    /** Logs in for this request alone. */
    boolean once(Map<String, ?> credentials);

    /** Renews the session's id and its CSRF token. */
    void login(Authenticatable user, boolean remember);

    /** False when there is no such user. */
    boolean loginUsingId(Object id);

    /** Whether this request logged the user in from the "remember me" cookie. */
    boolean viaRemember();

    /** Ends the login, and "remember me" on all devices. The session's other data stays until it is invalidated. */
    void logout();

    default boolean attempt(Map<String, ?> credentials) {
        return attempt(credentials, false);
    }

    default void login(Authenticatable user) {
        login(user, false);
    }
}
