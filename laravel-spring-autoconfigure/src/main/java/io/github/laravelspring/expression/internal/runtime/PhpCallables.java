package io.github.laravelspring.expression.internal.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.lang.Contract;
import org.springframework.util.ClassUtils;

/** Converts between PHP's callables and Java's functional interfaces. */
public final class PhpCallables {

    private static final List<String> CALL_METHODS = List.of("invoke", "apply", "get", "test", "accept", "run");

    private PhpCallables() {}

    /** Whether the value is a closure or a Java lambda, as opposed to a name or any other value. */
    @Contract("null -> false")
    public static boolean isClosure(@Nullable Object value) {
        return value instanceof PhpCallable
                || value instanceof Function<?, ?>
                || value instanceof BiFunction<?, ?, ?>
                || value instanceof Supplier<?>
                || value instanceof Predicate<?>;
    }

    /** A closure, a function's name, {@code [$object, 'method']}, a Java lambda, or an object with {@code invoke}. */
    public static PhpCallable from(PhpFrame frame, @Nullable Object value) {
        if (value instanceof PhpCallable callable) {
            return callable;
        }
        if (value instanceof String name) {
            PhpCallable declared = frame.execution().declared(name);
            return declared != null ? declared : bind(frame, named(frame.library(), name), null);
        }
        if (value instanceof PhpArray pair && pair.size() == 2 && pair.get(1) instanceof String method) {
            Object target = pair.get(0);
            return target instanceof String type
                    ? bind(frame, frame.library().type(type).method(method), null)
                    : arguments -> frame.invoke(target, method, arguments);
        }
        if (PhpTypes.isObject(value)) {
            for (String name : CALL_METHODS) {
                if (ClassUtils.hasAtLeastOneMethodWithName(value.getClass(), name)) {
                    return arguments -> frame.invoke(value, name, arguments);
                }
            }
        }
        throw new PhpError("A value of type " + PhpTypes.typeName(value) + " cannot be called.");
    }

    /** The callable as an instance of a functional interface. */
    static Object adapt(PhpFrame frame, PhpCallable callable, Class<?> type) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(callable, arguments);
            }
            Object result = callable.call(arguments == null ? new Object[0] : arguments);
            return method.getReturnType() == void.class
                    ? null
                    : JavaConversion.convert(frame, result, ResolvableType.forClass(method.getReturnType()));
        };
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    private static PhpFunction named(PhpLibrary library, String name) {
        int separator = name.indexOf("::");
        return separator < 0
                ? library.function(PhpLibrary.simpleName(name))
                : library.type(name.substring(0, separator)).method(name.substring(separator + 2));
    }

    private static PhpCallable bind(PhpFrame frame, PhpFunction function, @Nullable Object receiver) {
        return arguments -> frame.admit(function.call(frame, receiver, arguments));
    }
}
