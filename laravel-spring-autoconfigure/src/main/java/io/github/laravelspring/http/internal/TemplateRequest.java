package io.github.laravelspring.http.internal;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.http.Cookie;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.RequestHeaders;
import io.github.laravelspring.http.RequestInput;
import io.github.laravelspring.http.RequestTarget;
import io.github.laravelspring.session.SessionStore;
import io.github.laravelspring.support.internal.DynamicAttributes;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.view.TemplateArguments;
import io.github.laravelspring.view.TemplateRegistry;
import io.github.laravelspring.view.ViewErrorBag;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code request()} in templates: the request's reading half, whose input also shows as properties. */
public final class TemplateRequest implements RequestTarget, RequestHeaders, RequestInput, DynamicAttributes {

    private final Request request;

    private TemplateRequest(Request request) {
        this.request = request;
    }

    public static void contribute(TemplateRegistry templates) {
        templates.facade("Request", TemplateRequest.class, TemplateRequest::current);
        templates.function(
                "request",
                arguments ->
                        arguments.get(0) == null ? current() : current().get(arguments.string(0), arguments.get(1)));
        templates.facade("Session", SessionStore.class, () -> Request.current().session());
        templates.function("session", TemplateRequest::session);
        templates.function("old", TemplateRequest::oldInput);
        templates.function(
                "csrf_token",
                arguments -> ServletBackedRequest.find() == null ? "" : CsrfTokens.token(Request.current()));
        templates.function(
                "csrf_field",
                arguments -> ServletBackedRequest.find() == null
                        ? CsrfTokens.hidden("_token", "")
                        : CsrfTokens.field(Request.current()));
        templates.function("abort", arguments -> {
            throw HttpException.of(
                    Objects.requireNonNullElse(arguments.get(0, Integer.class), 500), arguments.string(1));
        });
        templates.staticMethod("Cookie", "get", arguments -> Cookie.get(arguments.string(0)));
        templates.shared(
                "errors",
                () -> sessionInUse()
                        .map(session -> new ViewErrorBag(session.errors()))
                        .orElse(ViewErrorBag.EMPTY));
    }

    public @Nullable Object get(String key, @Nullable Object fallback) {
        Object value = request.get(key);
        return value == null ? fallback : value;
    }

    /** The route, or one of its parameters. */
    public @Nullable Object route(@Nullable String parameter) {
        return parameter == null ? request.route() : request.routeParameter(parameter);
    }

    public boolean routeIs(String... patterns) {
        return request.routeIs(patterns);
    }

    public @Nullable Object user() {
        return request.user();
    }

    public String ip() {
        return request.ip();
    }

    public @Nullable String cookie(String name) {
        return request.cookie(name);
    }

    public @Nullable Object old(String key, @Nullable Object fallback) {
        return request.old(key, fallback);
    }

    public SessionStore session() {
        return request.session();
    }

    public String getHost() {
        return host();
    }

    public String getRequestUri() {
        return request.servletRequest().getRequestURI() + (queryString().isEmpty() ? "" : "?" + queryString());
    }

    /** As in Laravel, a property that the request lacks is null. */
    @Override
    public boolean hasAttribute(String name) {
        return true;
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return request.get(name);
    }

    @Override
    public Map<String, @Nullable Object> input() {
        return request.input();
    }

    @Override
    public Map<String, @Nullable Object> all() {
        return request.all();
    }

    @Override
    public void merge(Map<String, ?> values) {
        request.merge(values);
    }

    @Override
    public void replace(Map<String, ?> values) {
        request.replace(values);
    }

    @Override
    public @Nullable String header(String name) {
        return request.header(name);
    }

    @Override
    public String method() {
        return request.method();
    }

    @Override
    public String path() {
        return request.path();
    }

    @Override
    public String host() {
        return request.host();
    }

    @Override
    public String httpHost() {
        return request.httpHost();
    }

    @Override
    public boolean secure() {
        return request.secure();
    }

    @Override
    public String root() {
        return request.root();
    }

    @Override
    public String queryString() {
        return request.queryString();
    }

    @Override
    public Map<String, @Nullable Object> query() {
        return request.query();
    }

    private static TemplateRequest current() {
        return new TemplateRequest(Request.current());
    }

    /** Reading starts no session, and works in a view that is rendered outside a request. */
    private static Optional<SessionStore> sessionInUse() {
        return Optional.<Request>ofNullable(ServletBackedRequest.find())
                .filter(Request::hasSession)
                .map(Request::session);
    }

    private static @Nullable Object session(TemplateArguments arguments) {
        if (arguments.get(0) instanceof String key) {
            Optional<SessionStore> session = sessionInUse();
            return session.isPresent() ? session.get().get(key, arguments.get(1)) : arguments.get(1);
        }
        SessionStore session = Request.current().session();
        session.put(arguments.map(0));
        return arguments.size() == 0 ? session : null;
    }

    /** A model as the fallback stands for its attribute of that name. */
    private static @Nullable Object oldInput(TemplateArguments arguments) {
        String key = arguments.string(0);
        Object fallback = arguments.get(1) instanceof Model<?> model ? Members.read(model, key) : arguments.get(1);
        Optional<SessionStore> session = sessionInUse();
        if (key.isEmpty()) {
            return session.map(store -> store.get("_old_input")).orElse(Map.of());
        }
        return session.isPresent() ? session.get().getOldInput(key, fallback) : fallback;
    }
}
