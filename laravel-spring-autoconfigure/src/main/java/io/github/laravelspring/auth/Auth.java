package io.github.laravelspring.auth;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.http.Request;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The facade of {@link AuthManager} and of the guard in use. */
public final class Auth {

    private Auth() {}

    public static @Nullable Object user() {
        return guards().guard().user();
    }

    public static <T> @Nullable T user(Class<T> type) {
        return guards().guard().user(type);
    }

    public static <T> T authenticate(Class<T> type) {
        return guards().guard().authenticate(type);
    }

    public static @Nullable Object id() {
        return guards().guard().id();
    }

    public static boolean check() {
        return guards().guard().check();
    }

    public static boolean guest() {
        return guards().guard().guest();
    }

    public static void setUser(Object user) {
        guards().guard().setUser(user);
    }

    public static boolean attempt(Map<String, ?> credentials) {
        return guards().stateful().attempt(credentials);
    }

    public static boolean attempt(Map<String, ?> credentials, boolean remember) {
        return guards().stateful().attempt(credentials, remember);
    }

    public static boolean validate(Map<String, ?> credentials) {
        return guards().stateful().validate(credentials);
    }

    public static boolean once(Map<String, ?> credentials) {
        return guards().stateful().once(credentials);
    }

    public static void login(Authenticatable user) {
        guards().stateful().login(user);
    }

    public static void login(Authenticatable user, boolean remember) {
        guards().stateful().login(user, remember);
    }

    public static boolean loginUsingId(Object id) {
        return guards().stateful().loginUsingId(id);
    }

    public static boolean viaRemember() {
        return guards().stateful().viaRemember();
    }

    public static void logout() {
        guards().stateful().logout();
    }

    public static Guard guard(String name) {
        return guards().guard(name);
    }

    public static StatefulGuard stateful(String name) {
        return guards().stateful(name);
    }

    public static void shouldUse(String name) {
        guards().shouldUse(name);
    }

    public static void viaRequest(String driver, Function<Request, @Nullable Object> resolver) {
        guards().viaRequest(driver, resolver);
    }

    private static AuthManager guards() {
        return Facade.root(AuthManager.class);
    }
}
