package io.github.laravelspring.http.middleware;

import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.autoconfigure.LaravelHttpProperties;
import io.github.laravelspring.http.internal.CookieCipher;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import java.time.Duration;
import java.util.Set;

/** In the {@code web} group: decrypts the request's cookies, and encrypts the response's, queued ones included. */
public final class EncryptCookies implements Middleware {

    private final CookieCipher cipher;
    private final Set<String> plain;

    EncryptCookies(CookieCipher cipher, LaravelHttpProperties properties) {
        this.cipher = cipher;
        this.plain = Set.copyOf(properties.plainCookies());
    }

    @Override
    public Response handle(Request request, Next next) {
        ServletBackedRequest state = (ServletBackedRequest) request;
        state.readCookiesWith((name, value) -> plain.contains(name) ? value : cipher.decrypt(name, value));
        Response response = next.handle(request);
        state.flushCookies(response);
        response.cookies().replaceAll(this::encrypted);
        return response;
    }

    private Cookie encrypted(Cookie cookie) {
        boolean removal = Duration.ZERO.equals(cookie.lifetime());
        return removal || plain.contains(cookie.name())
                ? cookie
                : cookie.withValue(cipher.encrypt(cookie.name(), cookie.value()));
    }
}
