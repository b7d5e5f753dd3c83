package io.github.laravelspring.foundation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * Laravel's container, over Spring's bean factory. A binding is a bean definition, so Spring injects it like any other
 * bean; a bean can be made here like any binding.
 */
public interface Container {

    /** Runs the factory each time that the type is asked for. */
    <T> void bind(Class<T> type, Function<Application, ? extends T> factory);

    <T> void bind(Class<T> type, Class<? extends T> implementation);

    /** Runs the factory once, at first use. An {@link AutoCloseable} result is closed with the application. */
    <T> void singleton(Class<T> type, Function<Application, ? extends T> factory);

    <T> void singleton(Class<T> type, Class<? extends T> implementation);

    /** Runs the factory once in each request, job or command. */
    <T> void scoped(Class<T> type, Function<Application, ? extends T> factory);

    <T> void scoped(Class<T> type, Class<? extends T> implementation);

    <T> void instance(Class<T> type, T instance);

    /** Whether a binding or a bean supplies the type. */
    boolean bound(Class<?> type);

    /** Starts a binding that holds for the constructors, fields and methods of these classes alone. */
    @CheckReturnValue
    ContextualBinding when(Class<?>... consumers);

    void tag(List<Class<?>> types, String tag);

    <T> List<T> tagged(String tag, Class<T> type);

    /** Decorates or replaces the type's binding or bean. Beans that were already given the old object keep it. */
    <T> void extend(Class<T> type, BiFunction<T, Application, ? extends T> decorator);

    /** Calls back for each object of the type that is made from now on, Spring's beans included. */
    <T> void resolving(Class<T> type, BiConsumer<T, Application> callback);

    /**
     * The type's binding, else its bean, else a new object built from its constructor.
     *
     * @throws BindingResolutionException when none of these works
     */
    <T> T make(Class<T> type);

    /** The type's binding or bean. Unlike {@link #make}, this builds no unregistered class. */
    <T> Optional<T> find(Class<T> type);

    /** Builds a new object, taking the named constructor parameters from the map and the rest from the container. */
    <T> T makeWith(Class<T> type, Map<String, ?> parameters);

    /** Calls a method by name. Each parameter is the first unused argument that fits it, or comes from the container. */
    @Nullable
    Object call(Object target, String method, Object... arguments);

    /** Calls a lambda whose parameter type is written out: {@code call((Ledger ledger) -> ledger.total())}. */
    <A, R> R call(Injectable.One<A, R> callback);

    <A, B, R> R call(Injectable.Two<A, B, R> callback);

    <A, B, C, R> R call(Injectable.Three<A, B, C, R> callback);
}
