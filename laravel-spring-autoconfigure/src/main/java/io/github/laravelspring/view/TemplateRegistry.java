package io.github.laravelspring.view;

import java.util.function.Supplier;

/**
 * What templates can name. A later registration replaces an earlier one, and a class is found by its simple name in
 * whatever PHP namespace a template writes.
 *
 * <p>Java methods are called with their arguments converted: arrays to lists, maps or varargs, closures to functional
 * interfaces, strings to enums and dates, and scalars as PHP coerces them. Overloads are chosen by the arguments, and
 * trailing {@code @Nullable} parameters may be left out.
 */
public interface TemplateRegistry {

    void function(String name, TemplateFunction function);

    /**
     * Registers an object's public methods, or a {@code Class}'s static ones, as functions. {@code csrfToken} is also
     * called {@code csrf_token}.
     */
    void functions(Object source);

    /** Registers a class's public static methods and constants. An enum also gets {@code cases} and {@code from}. */
    void staticClass(String name, Class<?> type);

    /** Registers a type's public instance methods as static ones, each called on what the supplier gives at the time. */
    <T> void facade(String name, Class<T> type, Supplier<? extends T> target);

    void staticMethod(String className, String method, TemplateFunction function);

    void constant(String name, Object value);

    /** Gives every view a variable, which is computed at most once in a render, when a template first reads it. */
    void shared(String name, Supplier<?> value);

    /** Lets {@code @inject} and {@code app()} give templates the container's object of this type, by this name. */
    void service(String name, Class<?> type);

    /** Opens the members of a JDK or framework type, which templates may otherwise not use. */
    void allow(Class<?> type);
}
