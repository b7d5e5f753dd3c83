package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.internal.DynamicAttributes;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * The calls that Laravel's relations and model queries pass on. Those types lie above this package, so they are known by
 * their methods.
 */
final class PhpQueries {

    /** The method that gives the query to which a relation or a model class passes the calls that it cannot answer. */
    static final String QUERY = "query";

    private static final String SCOPE = "scope";
    private static final String MODEL = "getModel";

    private PhpQueries() {}

    static boolean isRelation(Map<String, List<Method>> methods) {
        return methods.keySet().containsAll(Set.of(QUERY, "where"));
    }

    static boolean isModelQuery(Map<String, List<Method>> methods) {
        return methods.keySet().containsAll(Set.of(SCOPE, MODEL));
    }

    static @Nullable Object forward(PhpFrame frame, Object relation, String name, @Nullable Object[] arguments) {
        return frame.invoke(frame.invoke(relation, QUERY), name, arguments);
    }

    /** A relation has fewer forms of {@code where} and {@code orderBy} than its query, which takes the others. */
    static PhpFunction ownOrForwarded(String name, JavaOverloads own) {
        return (frame, relation, arguments) -> own.accepts(arguments)
                ? own.call(frame, relation, arguments)
                : forward(frame, Objects.requireNonNull(relation), name, arguments);
    }

    /** A model's other static methods, so that {@code Post::popular()} goes to a new query and finds its scope there. */
    static Map<String, List<Method>> withoutScopes(Map<String, List<Method>> statics) {
        Map<String, List<Method>> others = new HashMap<>(statics);
        others.values().removeIf(overloads -> overloads.stream().allMatch(PhpQueries::isScope));
        return others;
    }

    /** The local scope of that name, as a method of the query: a static method of the model that takes the query. */
    static @Nullable PhpFunction scope(PhpFrame frame, Object query, String name) {
        Class<?> model = Objects.requireNonNull(frame.invoke(query, MODEL)).getClass();
        List<Method> scopes = JavaOverloads.publicMethods(model, true).getOrDefault(name, List.of()).stream()
                .filter(PhpQueries::isScope)
                .toList();
        if (scopes.isEmpty()) {
            return null;
        }
        PhpFunction scope = new JavaOverloads(name, scopes, null);
        return (caller, receiver, arguments) -> {
            Consumer<Object> applied = scoped -> scope.call(caller, null, PhpExtension.prepend(scoped, arguments));
            return caller.invoke(query, SCOPE, applied);
        };
    }

    private static boolean isScope(Method method) {
        return DynamicAttributes.class.isAssignableFrom(method.getDeclaringClass())
                && method.getParameterCount() > 0
                && ClassUtils.hasMethod(method.getParameterTypes()[0], MODEL);
    }
}
