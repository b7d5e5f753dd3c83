package io.github.laravelspring.foundation;

import io.github.laravelspring.foundation.internal.Applications;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/** The facade of the current {@link Application}, whose methods are described there and on {@link Container}. */
public final class App {

    private App() {}

    /** The application of this thread's request, job, command or test, else the newest one that is running. */
    public static Application current() {
        return Applications.current();
    }

    public static Optional<Application> find() {
        return Optional.ofNullable(Applications.find());
    }

    public static <T> void bind(Class<T> type, Function<Application, ? extends T> factory) {
        current().bind(type, factory);
    }

    public static <T> void bind(Class<T> type, Class<? extends T> implementation) {
        current().bind(type, implementation);
    }

    public static <T> void singleton(Class<T> type, Function<Application, ? extends T> factory) {
        current().singleton(type, factory);
    }

    public static <T> void singleton(Class<T> type, Class<? extends T> implementation) {
        current().singleton(type, implementation);
    }

    public static <T> void scoped(Class<T> type, Function<Application, ? extends T> factory) {
        current().scoped(type, factory);
    }

    public static <T> void scoped(Class<T> type, Class<? extends T> implementation) {
        current().scoped(type, implementation);
    }

    public static <T> void instance(Class<T> type, T instance) {
        current().instance(type, instance);
    }

    public static boolean bound(Class<?> type) {
        return current().bound(type);
    }

    @CheckReturnValue
    public static ContextualBinding when(Class<?>... consumers) {
        return current().when(consumers);
    }

    public static void tag(List<Class<?>> types, String tag) {
        current().tag(types, tag);
    }

    public static <T> List<T> tagged(String tag, Class<T> type) {
        return current().tagged(tag, type);
    }

    public static <T> void extend(Class<T> type, BiFunction<T, Application, ? extends T> decorator) {
        current().extend(type, decorator);
    }

    public static <T> void resolving(Class<T> type, BiConsumer<T, Application> callback) {
        current().resolving(type, callback);
    }

    public static <T> T make(Class<T> type) {
        return current().make(type);
    }

    public static <T> T makeWith(Class<T> type, Map<String, ?> parameters) {
        return current().makeWith(type, parameters);
    }

    public static @Nullable Object call(Object target, String method, Object... arguments) {
        return current().call(target, method, arguments);
    }

    public static <A, R> R call(Injectable.One<A, R> callback) {
        return current().call(callback);
    }

    public static <A, B, R> R call(Injectable.Two<A, B, R> callback) {
        return current().call(callback);
    }

    public static <A, B, C, R> R call(Injectable.Three<A, B, C, R> callback) {
        return current().call(callback);
    }

    public static <T> void swap(Class<T> type, T replacement) {
        current().swap(type, replacement);
    }

    public static void booting(Runnable callback) {
        current().booting(callback);
    }

    public static void booted(Runnable callback) {
        current().booted(callback);
    }

    public static String environment() {
        return current().environment();
    }

    public static boolean environment(String... patterns) {
        return current().environment(patterns);
    }

    public static boolean isProduction() {
        return current().isProduction();
    }

    public static boolean isLocal() {
        return current().isLocal();
    }

    public static boolean runningInConsole() {
        return current().runningInConsole();
    }

    public static boolean hasDebugModeEnabled() {
        return current().hasDebugModeEnabled();
    }

    public static String getLocale() {
        return current().getLocale();
    }

    public static String currentLocale() {
        return getLocale();
    }

    public static boolean isLocale(String locale) {
        return getLocale().equals(locale);
    }

    public static void setLocale(String locale) {
        current().setLocale(locale);
    }
}
