package io.github.laravelspring.http;

import io.github.laravelspring.auth.Auth;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.routing.RouteDefinition;
import io.github.laravelspring.routing.URL;
import io.github.laravelspring.routing.UrlGenerator;
import io.github.laravelspring.session.SessionStore;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.validation.Validator;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An HTTP request. A controller method that takes one becomes a Laravel route. */
public interface Request extends RequestTarget, RequestHeaders, RequestInput {

    /** The request that this thread is serving. */
    static Request current() {
        return ServletBackedRequest.require();
    }

    HttpServletRequest servletRequest();

    /** The client's address; behind a proxy, set {@code server.forward-headers-strategy}. */
    String ip();

    /** The body as it was sent, read as UTF-8. */
    String getContent();

    /** The body's values alone. */
    Map<String, @Nullable Object> post();

    /** A cookie's value, decrypted if the route encrypts cookies; null when it is absent or was tampered with. */
    @Nullable
    String cookie(String name);

    /** The visitor's session, which is started on first use. */
    SessionStore session();

    /** Whether the session is in use: the route starts one, or the visitor brought one to a plain controller. */
    boolean hasSession();

    /** The matched route; null in a plain Spring controller. */
    @Nullable
    RouteDefinition route();

    /** A route parameter: the object that it is bound to, else its text. */
    @Nullable
    Object routeParameter(String name);

    /** A route parameter as a model, an enum or a simple type. When it names none, the answer is 404. */
    <T> T routeParameter(String name, Class<T> type);

    default @Nullable Object post(String name) {
        return post(name, null);
    }

    default @Nullable Object post(String name, @Nullable Object fallback) {
        return post().getOrDefault(name, fallback);
    }

    default String cookie(String name, String fallback) {
        return Objects.requireNonNullElse(cookie(name), fallback);
    }

    default boolean hasCookie(String name) {
        return cookie(name) != null;
    }

    /** The input of that name, else the route parameter. */
    default @Nullable Object get(String key) {
        return has(key) ? Arr.dataGet(all(), key) : routeParameter(key);
    }

    default FluentMap<String, @Nullable Object> collect() {
        return FluentMap.make(all());
    }

    default FluentList<@Nullable Object> collect(String key) {
        Object value = input(key);
        return FluentList.wrap(value instanceof Map<?, ?> map ? new ArrayList<>(map.values()) : value);
    }

    default boolean routeIs(String... patterns) {
        RouteDefinition route = route();
        return route != null && route.named(patterns);
    }

    default @Nullable Object user() {
        return Auth.user();
    }

    default <T> @Nullable T user(Class<T> type) {
        return Auth.user(type);
    }

    /** Keeps the input for the next request's {@link #old}, apart from passwords. */
    default void flash() {
        session().flashInput(input());
    }

    default void flashOnly(String... keys) {
        session().flashInput(only(keys));
    }

    default void flashExcept(String... keys) {
        session().flashInput(except(keys));
    }

    default @Nullable Object old(String key) {
        return old(key, null);
    }

    default @Nullable Object old(String key, @Nullable Object fallback) {
        return hasSession() ? session().getOldInput(key, fallback) : fallback;
    }

    /** The input that the rules cover. A failure goes back to the form, or is answered with 422 for JSON clients. */
    default Map<String, @Nullable Object> validate(Map<String, ?> rules) {
        return Validator.make(all(), rules).validate();
    }

    default Map<String, @Nullable Object> validate(Map<String, ?> rules, Map<String, ?> messages) {
        return Validator.make(all(), rules, messages).validate();
    }

    /** Validates by the record's own rules and constraints, and builds it. */
    default <T extends Record> T validate(Class<T> type) {
        return Validator.validate(all(), type);
    }

    default Map<String, @Nullable Object> validateWithBag(String bag, Map<String, ?> rules) {
        return Validator.make(all(), rules).validateWithBag(bag);
    }

    default boolean hasValidSignature() {
        return URL.hasValidSignature(this);
    }

    default boolean hasValidRelativeSignature() {
        return Facade.root(UrlGenerator.class).hasValidSignature(this, false, List.of());
    }

    default boolean hasValidSignatureWhileIgnoring(String... queryNames) {
        return Facade.root(UrlGenerator.class).hasValidSignature(this, true, List.of(queryNames));
    }
}
