package io.github.laravelspring.http.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.routing.internal.ParameterBinder;
import io.github.laravelspring.routing.internal.RouteMatch;
import io.github.laravelspring.session.SessionStore;
import io.github.laravelspring.session.internal.OpenSession;
import io.github.laravelspring.session.internal.SessionOpener;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** A request over the servlet's. It also holds what the library must remember until the response is sent. */
public final class ServletBackedRequest implements Request {

    public static final String ATTRIBUTE = ServletBackedRequest.class.getName();

    private static final ScopeKey<ServletBackedRequest> CURRENT = ScopeKey.isolated("request");
    private static final Pattern METHOD_NAME = Pattern.compile("[A-Za-z]{1,32}");

    private final HttpServletRequest servletRequest;
    private final ParsedInput input;
    private final boolean secure;
    private final String host;
    private final String httpHost;
    private final String contextPath;
    private final String rawPath;
    private final List<Cookie> queuedCookies = new ArrayList<>();
    private BinaryOperator<@Nullable String> cookieReader = (name, value) -> value;
    private String method;
    private @Nullable RouteMatch match;
    private @Nullable OpenSession session;

    private ServletBackedRequest(HttpServletRequest request, BodyReader reader) {
        this.servletRequest = request;
        this.input = new ParsedInput(request, reader);
        this.method = request.getMethod();
        this.secure = request.isSecure() || request.getScheme().equals("https");
        this.host = request.getServerName().toLowerCase(Locale.ROOT);
        this.httpHost = request.getServerPort() == (secure ? 443 : 80) ? host : host + ":" + request.getServerPort();
        this.contextPath = RequestPaths.prefix(request);
        this.rawPath = RequestPaths.within(request);
    }

    /** The one instance for a servlet request, which becomes the current request. */
    public static ServletBackedRequest of(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof ServletBackedRequest existing
                && request.getDispatcherType() != DispatcherType.FORWARD) {
            return existing;
        }
        ServletBackedRequest created = new ServletBackedRequest(request, Facade.root(BodyReader.class));
        request.setAttribute(ATTRIBUTE, created);
        return created;
    }

    public static @Nullable ServletBackedRequest find() {
        ServletBackedRequest scoped = App.current().scope().get(CURRENT);
        if (scoped != null
                || !(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes)) {
            return scoped;
        }
        return attributes.getRequest().getAttribute(ATTRIBUTE) instanceof ServletBackedRequest existing
                ? existing
                : of(attributes.getRequest());
    }

    public static ServletBackedRequest require() {
        ServletBackedRequest request = find();
        Assert.state(request != null, "This thread is not serving an HTTP request.");
        return request;
    }

    /** Makes this the current request of a scope, and so of the {@code @Async} work that it starts. */
    public void enter(ExecutionScope scope) {
        scope.put(CURRENT, this);
    }

    /** Lets a POST stand for the method that its {@code _method} field or override header names. */
    public void applyMethodOverride() {
        if (!servletRequest.getMethod().equals("POST")) {
            return;
        }
        Object named = hasHeader("X-HTTP-Method-Override")
                ? header("X-HTTP-Method-Override")
                : input.merged().get("_method");
        if (named instanceof String name && METHOD_NAME.matcher(name).matches()) {
            method = name.toUpperCase(Locale.ROOT);
        }
    }

    public HttpServletRequest replaying() {
        return new ReplayingRequest(servletRequest, this::method, input);
    }

    public ParsedInput parsedInput() {
        return input;
    }

    public void readCookiesWith(BinaryOperator<@Nullable String> reader) {
        cookieReader = reader;
    }

    public void queue(Cookie cookie) {
        queuedCookies.add(cookie);
    }

    /** Moves the queued cookies to a response. */
    public void flushCookies(Response response) {
        queuedCookies.forEach(response::cookie);
        queuedCookies.clear();
    }

    public @Nullable RouteMatch match() {
        return match;
    }

    public void setMatch(RouteMatch routeMatch) {
        match = routeMatch;
    }

    /** Saves the session, if it was used. */
    public void closeSession() {
        if (session != null) {
            session.close();
        }
    }

    public void deleteAtEnd(Path file) {
        atEnd(file.toString(), () -> file.toFile().delete());
    }

    @Override
    public SessionStore session() {
        if (session == null) {
            session = Facade.root(SessionOpener.class).open(this);
            if (match == null) {
                atEnd(ATTRIBUTE + ".session", session::close);
            }
        }
        return session.store();
    }

    @Override
    public boolean hasSession() {
        return session != null
                || ((match == null || !match.route().hasMiddleware())
                        && servletRequest.getSession(false) != null
                        && App.bound(SessionOpener.class));
    }

    @Override
    public HttpServletRequest servletRequest() {
        return servletRequest;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String path() {
        String path = Str.trim(rawPath, "/");
        return path.isEmpty() ? "/" : path;
    }

    @Override
    public String host() {
        return host;
    }

    @Override
    public String httpHost() {
        return httpHost;
    }

    @Override
    public boolean secure() {
        return secure;
    }

    @Override
    public String root() {
        return schemeAndHttpHost() + contextPath;
    }

    @Override
    public String queryString() {
        return requireNonNullElse(servletRequest.getQueryString(), "");
    }

    @Override
    public @Nullable String header(String name) {
        return servletRequest.getHeader(name);
    }

    @Override
    public String ip() {
        return servletRequest.getRemoteAddr();
    }

    @Override
    public String getContent() {
        return new String(input.content(), StandardCharsets.UTF_8);
    }

    @Override
    public Map<String, @Nullable Object> query() {
        return new LinkedHashMap<>(input.query());
    }

    @Override
    public Map<String, @Nullable Object> post() {
        return new LinkedHashMap<>(input.body());
    }

    @Override
    public Map<String, @Nullable Object> input() {
        return input.merged();
    }

    @Override
    public Map<String, @Nullable Object> all() {
        return input.withFiles();
    }

    @Override
    public void merge(Map<String, ?> values) {
        values.forEach((key, value) -> Arr.set(inputSource(), key, value));
    }

    @Override
    public void replace(Map<String, ?> values) {
        inputSource().clear();
        merge(values);
    }

    @Override
    public @Nullable String cookie(String name) {
        String value = CookieWriter.read(servletRequest, name);
        return value == null ? null : cookieReader.apply(name, value);
    }

    @Override
    public @Nullable RouteDefinition route() {
        return match == null ? null : match.route().definition();
    }

    @Override
    public @Nullable Object routeParameter(String name) {
        return match == null ? null : match.value(name);
    }

    @Override
    public <T> T routeParameter(String name, Class<T> type) {
        return Facade.root(ParameterBinder.class).require(RouteMatch.of(this), name, type);
    }

    private Map<String, @Nullable Object> inputSource() {
        return (isMethod("GET") || isMethod("HEAD")) && !isJson() ? input.query() : input.body();
    }

    private static void atEnd(String name, Runnable action) {
        RequestContextHolder.currentRequestAttributes()
                .registerDestructionCallback(name, action, RequestAttributes.SCOPE_REQUEST);
    }
}
