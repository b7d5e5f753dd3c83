package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Macroable;
import io.github.laravelspring.support.SearchesItems;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Suggestions;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Finds what {@code $object->name()} calls. */
public final class PhpMethods {

    /** Laravel's names that Java's classes spell otherwise, most of them because they are keywords. */
    private static final Map<String, String> JAVA_NAMES = Map.of(
            "class", "classes",
            "boolean", "bool",
            "enum", "enumValue",
            "if", "condition",
            "float", "decimal",
            "route", "routeParameter",
            "__toString", "toString",
            "toArray", "toMap",
            "getCollection", "items",
            "render", "links");

    private final PhpLibrary library;
    private final Map<Class<?>, Map<String, List<Method>>> declared = new ConcurrentHashMap<>();
    private final Map<Key, PhpFunction> found = new ConcurrentHashMap<>();

    private record Key(Class<?> type, String name) {}

    PhpMethods(PhpLibrary library) {
        this.library = library;
    }

    /** The names that a Java method may have for PHP code to call it by this one, the likeliest first. */
    static List<String> candidates(String name) {
        String capitalized = StringUtils.capitalize(name);
        String property = StringUtils.uncapitalize(name.replaceFirst("^get(?=\\p{Lu})", ""));
        return List.of(
                name,
                JAVA_NAMES.getOrDefault(name, name),
                Str.camel(name),
                "get" + capitalized,
                "is" + capitalized,
                property);
    }

    /** The entry for a method's name, which PHP reads in any case. */
    public static <T> @Nullable T lookUp(Map<String, T> methods, String name) {
        T exact = methods.get(name);
        if (exact != null) {
            return exact;
        }
        return methods.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    public PhpFunction find(Class<?> type, String name) {
        PhpFunction known = found.get(new Key(type, name));
        if (known != null) {
            return known;
        }
        PhpFunction method = resolve(type, name);
        if (method == null) {
            return (frame, receiver, arguments) -> dynamic(frame, Objects.requireNonNull(receiver), name, arguments);
        }
        found.put(new Key(type, name), method);
        return method;
    }

    public boolean has(Class<?> type, String name) {
        return resolve(type, name) != null;
    }

    /** A class's own method wins over an extension, which wins over a method from the JDK. */
    private @Nullable PhpFunction resolve(Class<?> type, String name) {
        Map<String, List<Method>> methods = declared(type);
        List<Method> own = methods.getOrDefault(name, methods.get(JAVA_NAMES.getOrDefault(name, name)));
        if (own != null
                && own.stream()
                        .anyMatch(
                                method -> !method.getDeclaringClass().getName().startsWith("java."))) {
            JavaOverloads overloads = new JavaOverloads(name, own, null);
            return PhpQueries.isRelation(methods) ? PhpQueries.ownOrForwarded(name, overloads) : overloads;
        }
        for (PhpExtension extension : library.extensionsOf(type)) {
            PhpFunction method = extension.method(name);
            if (method != null) {
                return method;
            }
        }
        for (String candidate : candidates(name)) {
            List<Method> overloads = lookUp(methods, candidate);
            if (overloads != null) {
                return new JavaOverloads(name, overloads, null);
            }
        }
        return null;
    }

    private Map<String, List<Method>> declared(Class<?> type) {
        return declared.computeIfAbsent(type, key -> {
            if (!library.sandbox().allows(type) || type == String.class) {
                return Map.of();
            }
            Map<String, List<Method>> methods = new HashMap<>(JavaOverloads.publicMethods(type, false));
            methods.keySet().removeIf(library.sandbox().methodsOf(type).negate());
            if (SearchesItems.class.isAssignableFrom(type)) {
                methods.replaceAll((name, overloads) -> overloads.stream()
                        .filter(method -> !isOfFluentCollection(method))
                        .toList());
                methods.values().removeIf(List::isEmpty);
            }
            return methods;
        });
    }

    /** Templates use the collection extension instead, which keeps keys and reads items through the sandbox. */
    private static boolean isOfFluentCollection(Method method) {
        return method.getDeclaringClass().getPackageName().equals(FluentList.class.getPackageName());
    }

    private @Nullable Object dynamic(PhpFrame frame, Object receiver, String name, @Nullable Object[] arguments) {
        if (receiver instanceof PhpMagic magic) {
            return magic.call(frame, name, arguments);
        }
        if (JavaConversion.toJava(receiver) instanceof Macroable macros && macros.hasMacro(name)) {
            return macros.call(
                    name, Arrays.stream(arguments).map(JavaConversion::toJava).toArray());
        }
        Class<?> type = receiver.getClass();
        if (PhpQueries.isRelation(declared(type))) {
            return PhpQueries.forward(frame, receiver, name, arguments);
        }
        PhpFunction scope = PhpQueries.isModelQuery(declared(type)) ? PhpQueries.scope(frame, receiver, name) : null;
        if (scope == null) {
            throw undefined(receiver, name);
        }
        return scope.call(frame, receiver, arguments);
    }

    private PhpError undefined(Object receiver, String name) {
        Class<?> type = receiver.getClass();
        if (!library.sandbox().methodsOf(type).test(name) && ClassUtils.hasAtLeastOneMethodWithName(type, name)) {
            return new PhpError("Templates may not call " + name + "() on " + PhpTypes.typeName(receiver)
                    + ". Do this work in Java.");
        }
        List<String> known = new ArrayList<>(declared(type).keySet());
        library.extensionsOf(type).forEach(extension -> known.addAll(extension.names()));
        if (known.isEmpty()
                && PhpTypes.isObject(receiver)
                && !(receiver instanceof PhpObject || receiver instanceof PhpCallable)) {
            return PhpSandbox.refusal(type);
        }
        return new PhpError("Undefined method " + name + "() on " + PhpTypes.typeName(receiver) + "."
                + Suggestions.didYouMean(name, known));
    }
}
