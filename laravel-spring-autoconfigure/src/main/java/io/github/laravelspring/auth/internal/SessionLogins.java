package io.github.laravelspring.auth.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.auth.Authenticatable;
import io.github.laravelspring.auth.UserProvider;
import io.github.laravelspring.encryption.AppKey;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.internal.Secrets;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Digests;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A login in the session and in the "remember me" cookie, under Laravel's names. */
final class SessionLogins {

    private static final String CLASS_HASH = Digests.hex("SHA-1", "Illuminate\\Auth\\SessionGuard");
    private static final String VIA_REMEMBER = SessionLogins.class.getName();
    private static final int TOKEN_LENGTH = 60;

    private final Application application;
    private final Supplier<UserProvider> users;
    private final String sessionKey;
    private final String cookie;

    SessionLogins(String guard, Application application, Supplier<UserProvider> users) {
        this.application = application;
        this.users = users;
        this.sessionKey = "login_" + guard + "_" + CLASS_HASH;
        this.cookie = "remember_" + guard + "_" + CLASS_HASH;
    }

    @Nullable
    Authenticatable find(Request request) {
        Object id = request.session().get(sessionKey);
        Authenticatable user = id == null ? null : users.get().retrieveById(id.toString());
        return user == null ? recall(request) : user;
    }

    void start(Request request, Authenticatable user) {
        Object id = user.getAuthIdentifier();
        request.session().regenerate();
        request.session().put(sessionKey, id instanceof Long || id instanceof Integer ? id : id.toString());
    }

    void remember(Authenticatable user) {
        String token = user.getAuthRememberToken();
        if (!StringUtils.hasLength(token)) {
            token = cycleToken(user);
        }
        Cookie.queue(Cookie.forever(
                cookie, user.getAuthIdentifier() + "|" + token + "|" + passwordMark(user, keys().get(0))));
    }

    boolean wasRecalled(Request request) {
        return request.servletRequest().getAttribute(VIA_REMEMBER) != null;
    }

    void end(Request request, @Nullable Object user) {
        request.session().forget(sessionKey, "SPRING_SECURITY_CONTEXT");
        if (request.cookie(cookie) != null) {
            Cookie.expire(cookie);
        }
        if (user instanceof Authenticatable known && StringUtils.hasLength(known.getAuthRememberToken())) {
            cycleToken(known);
        }
    }

    private @Nullable Authenticatable recall(Request request) {
        String[] parts = Objects.toString(request.cookie(cookie), "").split("\\|", 3);
        Authenticatable user = parts.length == 3 ? users.get().retrieveById(parts[0]) : null;
        if (user == null
                || !Secrets.matches(user.getAuthRememberToken(), parts[1])
                || !hasSamePassword(user, parts[2])) {
            return null;
        }
        start(request, user);
        request.servletRequest().setAttribute(VIA_REMEMBER, true);
        return user;
    }

    /** A changed password ends "remember me". Older Laravel versions put the hash itself into the cookie. */
    private boolean hasSamePassword(Authenticatable user, String mark) {
        return Secrets.matches(user.getAuthPassword(), mark)
                || keys().stream().anyMatch(key -> Secrets.matches(passwordMark(user, key), mark));
    }

    private String cycleToken(Authenticatable user) {
        String token = Str.random(TOKEN_LENGTH);
        users.get().updateRememberToken(user, token);
        return token;
    }

    private List<AppKey> keys() {
        return application.make(KeyRing.class).cookieKeys();
    }

    private static String passwordMark(Authenticatable user, AppKey key) {
        return Secrets.hmac("HmacSHA256", key.text().getBytes(UTF_8), Objects.toString(user.getAuthPassword(), ""));
    }
}
