package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.internal.Suggestions;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Everything that PHP code can name. A class is known by its simple name, in whatever namespace. Thread-safe. */
public final class PhpLibrary {

    private final Map<String, PhpFunction> functions = new ConcurrentHashMap<>();
    private final Map<String, PhpClass> classes = new ConcurrentHashMap<>();
    private final Map<String, Object> constants = new ConcurrentHashMap<>();
    private final List<PhpExtension> extensions = new CopyOnWriteArrayList<>();
    private final PhpSandbox sandbox = new PhpSandbox();
    private final PhpProperties properties = new PhpProperties(this);
    private final Supplier<Clock> clock;
    private final Supplier<String> locale;
    private volatile PhpMethods methods = new PhpMethods(this);

    public PhpLibrary(Supplier<Clock> clock, Supplier<String> locale) {
        this.clock = clock;
        this.locale = locale;
    }

    public static String simpleName(String name) {
        return name.substring(name.lastIndexOf('\\') + 1);
    }

    public void addFunction(String name, PhpFunction function) {
        functions.put(name.toLowerCase(Locale.ROOT), function);
    }

    /** Adds a class's static methods, or an object's own, as functions: {@code csrfToken} as {@code csrf_token} too. */
    public void addFunctions(Object source) {
        boolean statics = source instanceof Class<?>;
        Class<?> type = statics ? (Class<?>) source : ClassUtils.getUserClass(source);
        JavaOverloads.publicMethods(type, statics).forEach((name, overloads) -> {
            if (statics || !ClassUtils.hasAtLeastOneMethodWithName(Object.class, name)) {
                String snake = name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
                PhpFunction function = new JavaOverloads(snake, overloads, () -> source);
                addFunction(snake, function);
                if (!type.isAnnotationPresent(PhpNative.class)) {
                    addFunction(name, function);
                }
            }
        });
    }

    public void addConstant(String name, Object value) {
        constants.put(name, value);
    }

    public void addExtension(PhpExtension extension) {
        extensions.add(extension);
    }

    /** The class of this name, which is added if it is new. */
    public PhpClass addClass(String name) {
        return classes.computeIfAbsent(classKey(name), key -> new PhpClass(simpleName(name)));
    }

    public void allow(Class<?> type) {
        sandbox.allow(type);
        methods = new PhpMethods(this);
    }

    public boolean hasFunction(String name) {
        return functions.containsKey(name.toLowerCase(Locale.ROOT));
    }

    public boolean hasClass(String name) {
        return classes.containsKey(classKey(name));
    }

    public boolean hasConstant(String name) {
        return constants.containsKey(name);
    }

    public PhpFunction function(String name) {
        PhpFunction function = functions.get(name.toLowerCase(Locale.ROOT));
        if (function == null) {
            throw unknown("function " + name + "()", name, functions.keySet(), "Blade.function(...)");
        }
        return function;
    }

    public PhpClass type(String name) {
        PhpClass type = classes.get(classKey(name));
        if (type == null) {
            List<String> known = classes.values().stream().map(PhpClass::name).toList();
            throw unknown("class " + name, simpleName(name), known, "Blade.staticClass(...)");
        }
        return type;
    }

    public Object constant(String name) {
        Object value = constants.get(name);
        if (value == null) {
            throw new PhpError("Undefined constant " + name + "." + Suggestions.didYouMean(name, constants.keySet()));
        }
        return value;
    }

    /** {@code instanceof}: by a registered class, or else by the simple names of the value's own types. */
    public boolean isInstance(@Nullable Object value, String name) {
        if (!PhpTypes.isObject(value)) {
            return false;
        }
        PhpClass registered = classes.get(classKey(name));
        return (registered != null && registered.isInstance(value)) || hasSupertype(value.getClass(), simpleName(name));
    }

    /** A date, a timestamp or a text that names a date, as a zoned time. */
    public ZonedDateTime date(@Nullable Object value) {
        if (value instanceof ZonedDateTime date) {
            return date;
        }
        if (value instanceof Number seconds) {
            return Instant.ofEpochSecond(seconds.longValue()).atZone(clock().getZone());
        }
        if (value == null || value.equals("")) {
            return ZonedDateTime.now(clock());
        }
        return PhpDates.from(value, clock().getZone())
                .or(() -> PhpDates.parse(PhpTypes.text(value), clock()))
                .orElseThrow(() -> new PhpError("Cannot read '" + PhpTypes.text(value) + "' as a date."));
    }

    public Clock clock() {
        return clock.get();
    }

    /** The current locale, in Laravel's spelling. */
    public String locale() {
        return locale.get();
    }

    public PhpMethods methods() {
        return methods;
    }

    public PhpProperties properties() {
        return properties;
    }

    PhpSandbox sandbox() {
        return sandbox;
    }

    List<PhpExtension> extensionsOf(Class<?> type) {
        return extensions.stream()
                .filter(extension -> extension.appliesTo(type))
                .toList();
    }

    private static boolean hasSupertype(@Nullable Class<?> type, String simpleName) {
        return type != null
                && (simpleName(PhpTypes.className(type)).equalsIgnoreCase(simpleName)
                        || hasSupertype(type.getSuperclass(), simpleName)
                        || Arrays.stream(type.getInterfaces()).anyMatch(parent -> hasSupertype(parent, simpleName)));
    }

    private static String classKey(String name) {
        return simpleName(name).toLowerCase(Locale.ROOT);
    }

    private static PhpError unknown(String what, String name, Collection<String> known, String cure) {
        return new PhpError("Undefined " + what + "." + Suggestions.didYouMean(name, known)
                + " If it is the application's own, register it with " + cure + ".");
    }
}
