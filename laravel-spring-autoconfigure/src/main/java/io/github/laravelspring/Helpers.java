package io.github.laravelspring;

import io.github.laravelspring.auth.Gate;
import io.github.laravelspring.broadcasting.Broadcast;
import io.github.laravelspring.broadcasting.ShouldBroadcast;
import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.events.Event;
import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.Config;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Exceptions;
import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.RedirectResponse;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.ResponseFactory;
import io.github.laravelspring.http.internal.CsrfTokens;
import io.github.laravelspring.log.Log;
import io.github.laravelspring.log.LogChannel;
import io.github.laravelspring.queue.Bus;
import io.github.laravelspring.queue.QueueableListener;
import io.github.laravelspring.queue.QueuedClosure;
import io.github.laravelspring.queue.ShouldQueue;
import io.github.laravelspring.routing.ControllerAction;
import io.github.laravelspring.routing.MethodReference;
import io.github.laravelspring.routing.Redirect;
import io.github.laravelspring.routing.Redirector;
import io.github.laravelspring.routing.URL;
import io.github.laravelspring.routing.UrlGenerator;
import io.github.laravelspring.session.SessionStore;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.support.FluentString;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.translation.Lang;
import io.github.laravelspring.view.View;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;
import org.springframework.util.Assert;

/** Laravel's global functions, for {@code import static io.github.laravelspring.Helpers.*}. */
public final class Helpers {

    private Helpers() {}

    /** A changeable map of alternating names and values, which keeps their order and allows null. */
    public static Map<String, @Nullable Object> map(@Nullable Object... namesAndValues) {
        Assert.isTrue(namesAndValues.length % 2 == 0, "map() takes a value after each name.");
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int index = 0; index < namesAndValues.length; index += 2) {
            if (!(namesAndValues[index] instanceof String name)) {
                throw new IllegalArgumentException("Argument " + (index + 1) + " of map() must be a name.");
            }
            map.put(name, namesAndValues[index + 1]);
        }
        return map;
    }

    public static <T extends @Nullable Object> FluentList<T> collect(Iterable<? extends T> items) {
        return FluentList.make(items);
    }

    public static <K, V extends @Nullable Object> FluentMap<K, V> collect(Map<? extends K, ? extends V> entries) {
        return FluentMap.make(entries);
    }

    public static FluentString str(@Nullable CharSequence text) {
        return Str.of(text);
    }

    public static @Nullable Object dataGet(@Nullable Object target, String path) {
        return Arr.dataGet(target, path);
    }

    public static @Nullable Object dataGet(@Nullable Object target, String path, @Nullable Object fallback) {
        return Arr.dataGet(target, path, fallback);
    }

    public static Application app() {
        return App.current();
    }

    public static <T> T app(Class<T> type) {
        return App.make(type);
    }

    public static @Nullable Object config(String key) {
        return Config.get(key);
    }

    public static String config(String key, String fallback) {
        return Config.string(key, fallback);
    }

    public static CacheRepository cache() {
        return Facade.root(CacheRepository.class);
    }

    public static @Nullable Object cache(String key) {
        return cache().get(key);
    }

    public static void dispatch(ShouldQueue job) {
        Bus.dispatch(job);
    }

    public static void dispatch(QueuedClosure closure) {
        Bus.dispatch(closure);
    }

    public static void dispatchSync(ShouldQueue job) {
        Bus.dispatchSync(job);
    }

    public static void event(Object event) {
        Event.dispatch(event);
    }

    /** Dispatches an event that goes to browsers. For options, start with {@link Broadcast#toOthers}. */
    public static void broadcast(ShouldBroadcast event) {
        Broadcast.event(event);
    }

    /** Makes a lambda listen on a queue: {@code Event.listen(Paid.class, queueable((Paid paid) -> …))}. */
    public static <E> QueueableListener<E> queueable(QueueableListener.Handler<E> handler) {
        return QueueableListener.of(handler);
    }

    /** The application clock's instant, which tests can move. */
    public static Instant now() {
        return App.current().clock().instant();
    }

    /** The date in the application's zone. */
    public static LocalDate today() {
        return LocalDate.now(App.current().clock());
    }

    public static String __(String key) {
        return Lang.get(key);
    }

    public static String __(String key, Map<String, ?> replacements) {
        return Lang.get(key, replacements);
    }

    public static String trans(String key) {
        return Lang.get(key);
    }

    public static String trans(String key, Map<String, ?> replacements) {
        return Lang.get(key, replacements);
    }

    public static String transChoice(String key, Number count) {
        return Lang.choice(key, count);
    }

    public static String transChoice(String key, Number count, Map<String, ?> replacements) {
        return Lang.choice(key, count, replacements);
    }

    public static View view(String name) {
        return View.make(name);
    }

    public static View view(String name, Map<String, ?> data) {
        return View.make(name, data);
    }

    public static Request request() {
        return Request.current();
    }

    public static SessionStore session() {
        return Request.current().session();
    }

    public static @Nullable Object old(String key) {
        return Request.current().old(key);
    }

    public static String csrfToken() {
        return CsrfTokens.token(Request.current());
    }

    public static ResponseFactory response() {
        return Facade.root(ResponseFactory.class);
    }

    public static Response response(@Nullable Object content) {
        return Response.make(content);
    }

    public static Response response(@Nullable Object content, int status) {
        return Response.make(content, status);
    }

    public static Redirector redirect() {
        return Facade.root(Redirector.class);
    }

    public static RedirectResponse redirect(String path) {
        return Redirect.to(path);
    }

    public static RedirectResponse back() {
        return Redirect.back();
    }

    public static RedirectResponse toRoute(String name, @Nullable Object... parameters) {
        return Redirect.route(name, parameters);
    }

    public static String route(String name, @Nullable Object... parameters) {
        return URL.route(name, parameters);
    }

    public static UrlGenerator url() {
        return Facade.root(UrlGenerator.class);
    }

    public static String url(String path, Object... segments) {
        return URL.to(path, segments);
    }

    public static String asset(String path) {
        return URL.asset(path);
    }

    public static void authorize(String ability, @Nullable Object... arguments) {
        Gate.authorize(ability, arguments);
    }

    /** Always throws. The return type allows {@code throw abort(404)} where the compiler needs an end. */
    @Contract("_ -> fail")
    public static HttpException abort(int status) {
        return abort(status, "");
    }

    @Contract("_, _ -> fail")
    public static HttpException abort(int status, String message) {
        throw HttpException.of(status, message);
    }

    @Contract("true, _ -> fail")
    public static void abortIf(boolean condition, int status) {
        abortIf(condition, status, "");
    }

    @Contract("true, _, _ -> fail")
    public static void abortIf(boolean condition, int status, String message) {
        if (condition) {
            abort(status, message);
        }
    }

    @Contract("false, _ -> fail")
    public static void abortUnless(boolean condition, int status) {
        abortIf(!condition, status);
    }

    @Contract("false, _, _ -> fail")
    public static void abortUnless(boolean condition, int status, String message) {
        abortIf(!condition, status, message);
    }

    /** The default log channel. */
    public static LogChannel logger() {
        return Log.channel();
    }

    /** Logs an exception as the handler would, and goes on. */
    public static void report(Throwable exception) {
        Facade.root(Exceptions.class).report(exception);
    }

    /** Names a controller's method so that the compiler checks it: {@code handler(TicketController::show)}. */
    public static <C> ControllerAction handler(MethodReference.Of0<C> method) {
        return ControllerAction.of(method);
    }

    public static <C, P> ControllerAction handler(MethodReference.Of1<C, P> method) {
        return ControllerAction.of(method);
    }

    public static <C, P, Q> ControllerAction handler(MethodReference.Of2<C, P, Q> method) {
        return ControllerAction.of(method);
    }

    public static <C, P, Q, R> ControllerAction handler(MethodReference.Of3<C, P, Q, R> method) {
        return ControllerAction.of(method);
    }

    public static <C, P, Q, R, S> ControllerAction handler(MethodReference.Of4<C, P, Q, R, S> method) {
        return ControllerAction.of(method);
    }

    public static <C, P, Q, R, S, T> ControllerAction handler(MethodReference.Of5<C, P, Q, R, S, T> method) {
        return ControllerAction.of(method);
    }
}
