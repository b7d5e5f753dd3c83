package io.github.laravelspring.http;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;

/** The state that all responses share. Its methods return the subclass, so that calls chain in any order. */
abstract sealed class AbstractResponse<R extends Response> implements Response
        permits BasicResponse, JsonResponse, RedirectResponse {

    private final HttpHeaders headers = new HttpHeaders();
    private final List<Cookie> cookies = new ArrayList<>();
    private final @Nullable Object original;
    private int status;
    private Payload payload;

    AbstractResponse(int status, Payload payload, @Nullable Object original) {
        this.status = HttpStatusCode.valueOf(status).value();
        this.payload = payload;
        this.original = original;
    }

    abstract R self();

    final Payload payload() {
        return payload;
    }

    @Override
    public int status() {
        return status;
    }

    @Override
    public R setStatusCode(int newStatus) {
        status = HttpStatusCode.valueOf(newStatus).value();
        return self();
    }

    @Override
    public HttpHeaders headers() {
        return headers;
    }

    @Override
    public R header(String name, String value) {
        headers.set(name, value);
        return self();
    }

    @Override
    public R withHeaders(Map<String, String> newHeaders) {
        headers.setAll(newHeaders);
        return self();
    }

    @Override
    public List<Cookie> cookies() {
        return cookies;
    }

    @Override
    public R cookie(Cookie cookie) {
        cookies.removeIf(earlier -> earlier.name().equals(cookie.name())
                && Objects.equals(earlier.path(), cookie.path())
                && Objects.equals(earlier.domain(), cookie.domain()));
        cookies.add(cookie);
        return self();
    }

    @Override
    public R cookie(String name, String value, Duration lifetime) {
        return cookie(Cookie.make(name, value, lifetime));
    }

    @Override
    public R withoutCookie(String name) {
        return cookie(Cookie.forget(name));
    }

    @Override
    public String content() {
        return payload instanceof Payload.Bytes bytes ? new String(bytes.content(), StandardCharsets.UTF_8) : "";
    }

    @Override
    public R setContent(String content) {
        payload = Payload.of(content);
        return self();
    }

    @Override
    public @Nullable Object original() {
        return original;
    }
}
