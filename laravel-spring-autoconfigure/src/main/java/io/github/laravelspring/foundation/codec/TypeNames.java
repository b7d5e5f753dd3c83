package io.github.laravelspring.foundation.codec;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Which classes may be stored, and under what names. */
final class TypeNames {

    private static final Set<String> CONTAINER_TAGS = Set.of(
            "list",
            "fluent-list",
            "set",
            "sorted-set",
            "map",
            "fluent-map",
            "sorted-map",
            "array",
            "optional",
            "adapted");

    private final List<String> prefixes;
    private final Map<String, String> aliases;
    private final Map<String, Class<?>> types = new ConcurrentHashMap<>();
    private final Map<Class<?>, String> names = new ConcurrentHashMap<>();
    private final @Nullable ClassLoader classLoader = ClassUtils.getDefaultClassLoader();

    TypeNames(List<String> packages, Map<String, String> aliases, List<StoredType> storedTypes) {
        this.prefixes = packages.stream().map(name -> name + ".").toList();
        this.aliases = Map.copyOf(aliases);
        Stream.concat(Scalars.storedTypes(), storedTypes.stream()).forEach(stored -> {
            requireFree(stored);
            types.put(stored.name(), stored.type());
            names.put(stored.type(), stored.name());
        });
    }

    String nameOf(Class<?> type) {
        return names.computeIfAbsent(type, this::allowedName);
    }

    Class<?> typeOf(String name) {
        Class<?> known = types.get(aliases.getOrDefault(name, name));
        return known != null ? known : types.computeIfAbsent(aliases.getOrDefault(name, name), this::load);
    }

    private void requireFree(StoredType stored) {
        if (CONTAINER_TAGS.contains(stored.name())
                || types.getOrDefault(stored.name(), stored.type()) != stored.type()) {
            throw new MisconfigurationException(
                    "The stored name \"%s\" of %s is taken."
                            .formatted(stored.name(), stored.type().getName()),
                    "Give its StoredType another name.");
        }
    }

    private String allowedName(Class<?> type) {
        if (type.isHidden() || type.isAnonymousClass() || (ClassUtils.isInnerClass(type) && !type.isRecord())) {
            throw new ValueCodecException(type.getName()
                    + " cannot be stored: it is a lambda or an inner class. Make it a record or a static class.");
        }
        return requireAllowed(type.getName());
    }

    private Class<?> load(String name) {
        try {
            return Class.forName(requireAllowed(name), false, classLoader);
        } catch (ClassNotFoundException | LinkageError missing) {
            throw new ValueCodecException(
                    "The stored class " + name
                            + " no longer exists. If it was renamed, add it to laravel.codec.aliases.",
                    missing);
        }
    }

    private String requireAllowed(String className) {
        if (prefixes.stream().noneMatch(className::startsWith)) {
            throw new ValueCodecException(className
                    + " cannot be stored or restored: it is outside the application's packages. Store a record of your own,"
                    + " or add its package to laravel.codec.packages.");
        }
        return className;
    }
}
