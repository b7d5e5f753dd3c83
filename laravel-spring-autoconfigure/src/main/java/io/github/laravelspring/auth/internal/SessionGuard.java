package io.github.laravelspring.auth.internal;

import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.StatefulGuard;
import io.github.laravelspring.auth.UserProvider;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.hashing.Hash;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.event.AuthenticationFailureBadCredentialsEvent;
import org.springframework.security.authentication.event.AuthenticationSuccessEvent;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.security.core.Authentication;

/** Checks passwords, and keeps the login in the session. */
final class SessionGuard extends RequestGuard implements StatefulGuard {

    private static final String PASSWORD = "password";

    private final ApplicationEventPublisher events;
    private final Supplier<UserProvider> users;
    private final SessionLogins logins;

    SessionGuard(
            String name,
            Application application,
            Predicate<Object> adopts,
            Supplier<UserProvider> users,
            SessionLogins logins) {
        super(name, application, adopts, logins::find);
        this.events = application.context();
        this.users = users;
        this.logins = logins;
    }

    @Override
    boolean canTell(Request request) {
        return request.hasSession();
    }

    @Override
    public boolean attempt(Map<String, ?> credentials, boolean remember) {
        Authenticatable user = verified(credentials);
        if (user == null) {
            return false;
        }
        if (Hash.needsRehash(Objects.requireNonNull(user.getAuthPassword()))) {
            rehash(user, String.valueOf(credentials.get(PASSWORD)));
        }
        login(user, remember);
        return true;
    }

    @Override
    public boolean validate(Map<String, ?> credentials) {
        return verified(credentials) != null;
    }

    @Override
    public boolean once(Map<String, ?> credentials) {
        Authenticatable user = verified(credentials);
        if (user != null) {
            setUser(user);
        }
        return user != null;
    }

    @Override
    public void login(Authenticatable user, boolean remember) {
        logins.start(Request.current(), user);
        if (remember) {
            logins.remember(user);
        }
        setUser(user);
        events.publishEvent(new AuthenticationSuccessEvent(SpringUsers.authenticationOf(user)));
    }

    @Override
    public boolean loginUsingId(Object id) {
        Authenticatable user = users.get().retrieveById(id.toString());
        if (user != null) {
            login(user);
        }
        return user != null;
    }

    @Override
    public boolean viaRemember() {
        return check() && logins.wasRecalled(Request.current());
    }

    @Override
    public void logout() {
        Object user = user();
        logins.end(Request.current(), user);
        forgetUser();
        if (user != null) {
            events.publishEvent(new LogoutSuccessEvent(SpringUsers.authenticationOf(user)));
        }
    }

    private @Nullable Authenticatable verified(Map<String, ?> credentials) {
        Map<String, @Nullable Object> lookup = new LinkedHashMap<>(credentials);
        lookup.keySet().removeIf(key -> key.contains(PASSWORD));
        if (!(credentials.get(PASSWORD) instanceof String password)
                || lookup.isEmpty()
                || lookup.values().stream().anyMatch(PhpArrays::isArray)) {
            return null;
        }
        Authenticatable user = users.get().retrieveByCredentials(lookup);
        if (user == null || user.getAuthPassword() == null) {
            // Takes as long as a check, so that the time does not tell which users exist.
            Hash.make(PASSWORD);
        } else if (Hash.check(password, user.getAuthPassword())) {
            return user;
        }
        Authentication failed = UsernamePasswordAuthenticationToken.unauthenticated(
                String.valueOf(lookup.values().iterator().next()), null);
        events.publishEvent(new AuthenticationFailureBadCredentialsEvent(
                failed, new BadCredentialsException("The credentials fit no user.")));
        return null;
    }

    private void rehash(Authenticatable user, String password) {
        String hash;
        try {
            hash = Hash.make(password);
        } catch (IllegalArgumentException unhashable) {
            // A password that today's driver refuses keeps the hash that it has.
            return;
        }
        users.get().rehashPassword(user, hash);
    }
}
