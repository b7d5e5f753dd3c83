package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.internal.Suggestions;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/**
 * The configured stores, connections or mailers of one component, each made from its driver at first use.
 *
 * @param <C> the properties of one of them
 */
public final class NamedInstances<C, T> {

    private final String property;
    private final Map<String, C> configurations;
    private final BiFunction<String, C, T> factory;
    private final Map<String, T> instances = new ConcurrentHashMap<>();

    /** Takes the property that lists them, such as {@code laravel.cache.stores}, to name it in messages. */
    public NamedInstances(String property, Map<String, C> configurations, BiFunction<String, C, T> factory) {
        this.property = property;
        this.configurations = Map.copyOf(configurations);
        this.factory = factory;
    }

    public T get(String name) {
        T instance = instances.get(name);
        return instance != null ? instance : create(name);
    }

    public C configuration(String name) {
        C configuration = configurations.get(name);
        if (configuration == null) {
            Set<String> known = new TreeSet<>(configurations.keySet());
            throw new MisconfigurationException(
                    "\"%s\" is not among %s.%s".formatted(name, property, Suggestions.didYouMean(name, known)),
                    "Define %s.%s, or choose one of %s.".formatted(property, name, known));
        }
        return configuration;
    }

    private synchronized T create(String name) {
        T instance = instances.get(name);
        if (instance == null) {
            instance = factory.apply(name, configuration(name));
            instances.put(name, instance);
        }
        return instance;
    }
}
