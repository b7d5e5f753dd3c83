package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.internal.Suggestions;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.util.ClassUtils;

/**
 * The named drivers of one component.
 *
 * @param <C> what a driver is made from, usually the properties of one store or connection
 * @param <T> the driver's interface
 */
public final class DriverRegistry<C, T> {

    private final String kind;
    private final Map<String, Function<C, ? extends T>> factories = new ConcurrentHashMap<>();
    private final Map<String, Requirement> requirements = new ConcurrentHashMap<>();

    /** Takes what messages call a driver's product, such as {@code "cache store"}. */
    public DriverRegistry(String kind) {
        this.kind = kind;
    }

    /** Adds a driver, or replaces the one of that name along with what it required. */
    public DriverRegistry<C, T> extend(String driver, Function<C, ? extends T> factory) {
        if (factories.put(driver, factory) != null) {
            requirements.remove(driver);
        }
        return this;
    }

    /** Declares that a driver needs a class from an optional dependency, given by its Maven coordinates. */
    public DriverRegistry<C, T> requires(String driver, String className, String coordinates) {
        requirements.put(driver, new Requirement(className, coordinates));
        return this;
    }

    public T create(String driver, C configuration) {
        verify(driver);
        return requireNonNull(factories.get(driver)).apply(configuration);
    }

    /** Checks, without making it, that the driver exists and has its dependency. */
    public void verify(String driver) {
        Requirement requirement = requirements.get(driver);
        if (requirement != null && !ClassUtils.isPresent(requirement.className(), null)) {
            throw new MisconfigurationException(
                    "The %s driver \"%s\" needs a dependency that is not on the class path.".formatted(kind, driver),
                    "Add " + requirement.coordinates() + " to the build.");
        }
        if (!factories.containsKey(driver)) {
            Set<String> known = new TreeSet<>(factories.keySet());
            throw new MisconfigurationException(
                    "There is no %s driver named \"%s\".%s"
                            .formatted(kind, driver, Suggestions.didYouMean(driver, known)),
                    "Choose one of " + known + ", or register the driver with extend().");
        }
    }

    private record Requirement(String className, String coordinates) {}
}
