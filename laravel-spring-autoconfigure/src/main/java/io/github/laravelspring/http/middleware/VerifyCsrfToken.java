package io.github.laravelspring.http.middleware;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Middleware;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.autoconfigure.LaravelHttpProperties;
import io.github.laravelspring.http.internal.CookieCipher;
import io.github.laravelspring.http.internal.CsrfTokens;
import io.github.laravelspring.http.internal.Secrets;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * In the {@code web} group: answers with 419 when a request that changes state lacks the session's token. It stands
 * aside for Spring Security's own check.
 */
public final class VerifyCsrfToken implements Middleware {

    private static final String COOKIE = "XSRF-TOKEN";
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final Application application;
    private final CookieCipher cipher;
    private final LaravelHttpProperties.Csrf settings;
    private final List<String> except;

    VerifyCsrfToken(Application application, CookieCipher cipher, LaravelHttpProperties properties) {
        this.application = application;
        this.cipher = cipher;
        this.settings = properties.csrf();
        this.except = settings.except().stream()
                .map(pattern -> pattern.equals("/") ? pattern : Str.trim(pattern, "/"))
                .toList();
    }

    @Override
    public Response handle(Request request, Next next) {
        if (CsrfTokens.isSpringSecurityInCharge(request)) {
            return next.handle(request);
        }
        if (needsToken(request) && !Secrets.matches(request.session().token(), givenToken(request))) {
            throw new HttpException(419, "CSRF token mismatch.");
        }
        Response response = next.handle(request);
        String token = request.session().token();
        if (settings.cookie() && !token.equals(request.cookie(COOKIE))) {
            response.cookie(Cookie.make(COOKIE, token).withHttpOnly(false));
        }
        return response;
    }

    private boolean needsToken(Request request) {
        return !READING.contains(request.servletRequest().getMethod())
                && !(application.runningUnitTests() && !settings.inTests())
                && !Str.is(except, request.decodedPath())
                && !Str.is(except, request.fullUrl());
    }

    private @Nullable Object givenToken(Request request) {
        if (request.filled("_token")) {
            return request.input("_token");
        }
        return request.hasHeader("X-CSRF-TOKEN")
                ? request.header("X-CSRF-TOKEN")
                : cipher.decrypt(COOKIE, request.header("X-XSRF-TOKEN"));
    }
}
