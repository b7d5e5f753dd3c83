package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.internal.DynamicAttributes;
import io.github.laravelspring.support.internal.Suggestions;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** A class that PHP code may name: its static methods, constants and constructor. Thread-safe. */
public final class PhpClass {

    private final String name;
    private final Map<String, PhpFunction> methods = new ConcurrentHashMap<>();
    private final Map<String, Supplier<?>> constants = new ConcurrentHashMap<>();
    private volatile @Nullable Class<?> javaType;
    private volatile @Nullable PhpFunction constructor;
    private volatile Predicate<Object> instances = value -> false;
    private volatile Function<String, @Nullable PhpFunction> fallback = method -> null;

    PhpClass(String name) {
        this.name = name;
    }

    /** The constant of an enum that has this name or text, whatever its case and underscores. */
    static Optional<Object> enumConstant(Class<?> type, String text) {
        return Arrays.<Object>stream(type.getEnumConstants())
                .filter(constant -> constant.toString().equals(text)
                        || plain(((Enum<?>) constant).name()).equals(plain(text)))
                .findFirst();
    }

    /** Adds the public static methods and constants of a Java class. */
    public PhpClass addStatics(Class<?> type) {
        PhpQueries.withoutScopes(JavaOverloads.publicMethods(type, true))
                .forEach((method, overloads) ->
                        addMethod(method, new JavaOverloads(name + "::" + method, overloads, null)));
        for (Field field : type.getFields()) {
            if (Modifier.isStatic(field.getModifiers())
                    && Modifier.isFinal(field.getModifiers())
                    && field.trySetAccessible()) {
                constants.put(field.getName(), () -> ReflectionUtils.getField(field, null));
            }
        }
        if (type.isEnum()) {
            addEnumMethods(type);
        }
        PhpFunction query = methods.get(PhpQueries.QUERY);
        if (query != null && DynamicAttributes.class.isAssignableFrom(type)) {
            setFallback(method -> (frame, receiver, arguments) -> frame.invoke(
                    query.call(frame, null, new Object[0]), method.equals("all") ? "get" : method, arguments));
        }
        return this;
    }

    /** Adds the public methods of a type as static methods, which are called on what the supplier gives each time. */
    public PhpClass addFacade(Class<?> type, Supplier<?> target) {
        JavaOverloads.publicMethods(type, false)
                .forEach((method, overloads) ->
                        addMethod(method, new JavaOverloads(name + "::" + method, overloads, target)));
        return this;
    }

    public PhpClass addMethod(String method, PhpFunction function) {
        methods.put(method, function);
        return this;
    }

    public PhpClass addConstant(String constant, Object value) {
        constants.put(constant, () -> value);
        return this;
    }

    /** Sets what finds the methods that were not added, such as macros. */
    public PhpClass setFallback(Function<String, @Nullable PhpFunction> finder) {
        this.fallback = finder;
        return this;
    }

    public PhpClass setConstructor(PhpFunction function) {
        this.constructor = function;
        return this;
    }

    public PhpClass setInstances(Predicate<Object> test) {
        this.instances = test;
        return this;
    }

    public PhpClass setJavaType(Class<?> type) {
        this.javaType = type;
        return setInstances(type::isInstance);
    }

    public PhpFunction method(String method) {
        for (String candidate : PhpMethods.candidates(method)) {
            PhpFunction function = PhpMethods.lookUp(methods, candidate);
            if (function != null) {
                return function;
            }
        }
        PhpFunction found = fallback.apply(method);
        if (found == null) {
            throw new PhpError("Undefined method " + name + "::" + method + "()."
                    + Suggestions.didYouMean(method, methods.keySet()));
        }
        return found;
    }

    public @Nullable Object constant(String constant) {
        Supplier<?> exact = constants.get(constant);
        if (exact != null) {
            return exact.get();
        }
        return constants.entrySet().stream()
                .filter(entry -> plain(entry.getKey()).equals(plain(constant)))
                .findFirst()
                .orElseThrow(() -> new PhpError("Undefined constant " + name + "::" + constant + "."
                        + Suggestions.didYouMean(constant, constants.keySet())))
                .getValue()
                .get();
    }

    public PhpFunction constructor() {
        PhpFunction function = constructor;
        if (function == null) {
            throw new PhpError("Templates cannot make a new " + name + ".");
        }
        return function;
    }

    public Class<?> javaType() {
        Class<?> type = javaType;
        if (type == null) {
            throw new PhpError(name + " is not registered with a Java class.");
        }
        return type;
    }

    String name() {
        return name;
    }

    boolean isInstance(Object value) {
        return instances.test(value);
    }

    private void addEnumMethods(Class<?> type) {
        Function<@Nullable Object[], Optional<Object>> find =
                arguments -> arguments.length == 1 ? enumConstant(type, PhpTypes.text(arguments[0])) : Optional.empty();
        methods.putIfAbsent("cases", (frame, receiver, arguments) -> PhpArray.of((Object[]) type.getEnumConstants()));
        methods.putIfAbsent("tryFrom", (frame, receiver, arguments) -> find.apply(arguments));
        methods.putIfAbsent(
                "from",
                (frame, receiver, arguments) ->
                        find.apply(arguments).orElseThrow(() -> new PhpError("That is not a value of " + name + ".")));
    }

    private static String plain(String text) {
        return text.replace("_", "").toLowerCase(Locale.ROOT);
    }
}
