package io.github.laravelspring.eloquent;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** The names under which polymorphic relations store models. */
final class MorphMap {

    private final @Nullable ClassLoader classLoader;
    private final Map<String, Class<?>> types = new ConcurrentHashMap<>();
    private final Map<Class<?>, String> aliases = new ConcurrentHashMap<>();
    private volatile boolean enforced;

    MorphMap(@Nullable ClassLoader classLoader) {
        this.classLoader = classLoader;
    }

    void add(Map<String, ? extends Class<?>> entries, boolean enforce) {
        types.putAll(entries);
        entries.forEach((alias, type) -> aliases.putIfAbsent(type, alias));
        if (enforce) {
            enforced = true;
        }
    }

    String aliasOf(Class<?> type) {
        String alias = aliases.get(type);
        Assert.state(
                alias != null || !enforced,
                () -> "The morph map is enforced, but has no name for " + type.getName() + ".");
        return alias != null ? alias : type.getName();
    }

    ModelClass<Model<?>> resolve(String stored) {
        Class<?> type = types.get(stored);
        return type != null ? ModelClass.ofAny(type) : load(stored);
    }

    /** The name is stored data, so the class is not initialized before it is known to be a model. */
    ModelClass<Model<?>> load(String className) {
        try {
            return ModelClass.ofAny(Class.forName(className, false, classLoader).asSubclass(Model.class));
        } catch (ClassNotFoundException | ClassCastException | NoClassDefFoundError unknown) {
            throw new IllegalStateException(
                    "'" + className + "' names no model. Give it one with Models.morphMap(Map.of(name, type)).",
                    unknown);
        }
    }
}
