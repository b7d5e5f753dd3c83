package io.github.laravelspring.http.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.HttpException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.util.StringUtils;
import org.springframework.web.util.WebUtils;

/** Puts cookies on the wire and takes them off it, percent-encoded as PHP does. */
public record CookieWriter(
        String path, @Nullable String domain, @Nullable Boolean secure, String sameSite) {

    public static @Nullable String read(HttpServletRequest request, String name) {
        try {
            return Optional.ofNullable(WebUtils.getCookie(request, name))
                    .map(cookie -> UrlCoding.decodePath(cookie.getValue()))
                    .orElse(null);
        } catch (HttpException malformed) {
            return null;
        }
    }

    public void write(Cookie cookie, HttpServletRequest request, HttpServletResponse response) {
        Duration lifetime = cookie.lifetime();
        ResponseCookie header = ResponseCookie.from(cookie.name(), UrlCoding.encode(cookie.value()))
                .maxAge(lifetime == null ? -1 : Math.max(0, lifetime.toSeconds()))
                .path(requireNonNullElse(cookie.path(), path))
                .domain(cookie.domain() != null ? cookie.domain() : domain)
                .secure(requireNonNullElse(cookie.secure(), requireNonNullElse(secure, request.isSecure())))
                .httpOnly(cookie.httpOnly())
                .sameSite(StringUtils.capitalize(requireNonNullElse(cookie.sameSite(), sameSite)))
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, header.toString());
    }
}
