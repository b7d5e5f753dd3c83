package io.github.laravelspring.foundation;

import java.util.Map;

/**
 * Sets up a part of an application or a package. All providers {@link #register} before any bean is made. Once the
 * beans exist, each provider's method named {@code boot}, if it has one, is called with parameters from the container.
 *
 * <p>A provider is found as a {@code @Component}, in {@code laravel.app.providers}, or in a jar's
 * {@code META-INF/spring.factories} under this class's name. Its constructor takes no parameters.
 */
public abstract class ServiceProvider {

    /** Adds bindings. Other beans and most facades are not ready yet. */
    public void register() {}

    /** Types to bind, each to its implementation. */
    public Map<Class<?>, Class<?>> bindings() {
        return Map.of();
    }

    /** Types to bind as singletons, each to its implementation. */
    public Map<Class<?>, Class<?>> singletons() {
        return Map.of();
    }
}
