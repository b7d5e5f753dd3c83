package io.github.laravelspring.expression.internal.runtime;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Methods and properties that PHP code finds on Java types which do not declare them, such as Carbon's on dates. */
public interface PhpExtension {

    boolean appliesTo(Class<?> type);

    @Nullable
    PhpFunction method(String name);

    PhpProperties.@Nullable Reader property(String name);

    /** The names of the methods, for suggestions. */
    Collection<String> names();

    /** The public static methods of the classes, as methods of their first argument, by their names. */
    static Map<String, PhpFunction> methodsOf(Class<?>... classes) {
        Map<String, PhpFunction> methods = new HashMap<>();
        for (Class<?> type : classes) {
            JavaOverloads.publicMethods(type, true).forEach((name, overloads) -> {
                PhpFunction function = new JavaOverloads(name, overloads, null);
                methods.put(
                        name, (frame, receiver, arguments) -> function.call(frame, null, prepend(receiver, arguments)));
            });
        }
        return methods;
    }

    static @Nullable Object[] prepend(@Nullable Object first, @Nullable Object[] rest) {
        @Nullable Object[] all = new Object[rest.length + 1];
        all[0] = first;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }
}
