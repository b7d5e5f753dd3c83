package io.github.laravelspring.session;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.session.internal.SessionOpener;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The facade of the current request's {@link SessionStore}. */
public final class Session {

    private Session() {}

    /** Adds a driver that {@code laravel.session.driver} can name. */
    public static void extend(String driver, Function<Application, SessionHandler> factory) {
        Facade.root(SessionOpener.class).extend(driver, factory);
    }

    public static String getId() {
        return store().getId();
    }

    public static Map<String, @Nullable Object> all() {
        return store().all();
    }

    public static @Nullable Object get(String key) {
        return store().get(key);
    }

    public static @Nullable Object get(String key, @Nullable Object fallback) {
        return store().get(key, fallback);
    }

    public static <T> @Nullable T get(String key, Class<T> type) {
        return store().get(key, type);
    }

    public static <T> T get(String key, Supplier<T> fallback) {
        return store().get(key, fallback);
    }

    public static boolean has(String key) {
        return store().has(key);
    }

    public static boolean exists(String key) {
        return store().exists(key);
    }

    public static boolean missing(String key) {
        return store().missing(key);
    }

    public static void put(String key, @Nullable Object value) {
        store().put(key, value);
    }

    public static void push(String key, @Nullable Object value) {
        store().push(key, value);
    }

    public static @Nullable Object pull(String key) {
        return store().pull(key);
    }

    public static long increment(String key) {
        return store().increment(key);
    }

    public static long decrement(String key) {
        return store().decrement(key);
    }

    public static void flash(String key, @Nullable Object value) {
        store().flash(key, value);
    }

    public static void now(String key, @Nullable Object value) {
        store().now(key, value);
    }

    public static void reflash() {
        store().reflash();
    }

    public static void keep(String... keys) {
        store().keep(keys);
    }

    public static void forget(String... keys) {
        store().forget(keys);
    }

    public static void flush() {
        store().flush();
    }

    public static String token() {
        return store().token();
    }

    public static void regenerate() {
        store().regenerate();
    }

    public static void invalidate() {
        store().invalidate();
    }

    private static SessionStore store() {
        return Request.current().session();
    }
}
