package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.foundation.BindingResolutionException;
import io.github.laravelspring.foundation.DeferrableProvider;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.ServiceProvider;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Finds an application's service providers, and takes them through registering and booting. */
final class Providers {

    private final SpringBackedApplication application;
    private final List<ServiceProvider> registered = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, ServiceProvider> deferred = new ConcurrentHashMap<>();
    private final Queue<Runnable> beforeBoot = new ConcurrentLinkedQueue<>();
    private final Queue<Runnable> afterBoot = new ConcurrentLinkedQueue<>();
    private final Set<ServiceProvider> loading = new HashSet<>();
    private volatile boolean booting;
    private volatile boolean booted;

    Providers(SpringBackedApplication application) {
        this.application = application;
    }

    void registerAll() {
        for (ServiceProvider provider : discover()) {
            if (provider instanceof DeferrableProvider deferrable) {
                deferrable.provides().forEach(type -> defer(type, provider));
            } else {
                register(provider);
            }
        }
    }

    void bootAll() {
        drain(beforeBoot);
        booting = true;
        // By index, because booting one provider may load a deferred one.
        for (int index = 0; index < registered.size(); index++) {
            boot(registered.get(index));
        }
        booted = true;
        drain(afterBoot);
    }

    void booting(Runnable callback) {
        runOrQueue(callback, booting, beforeBoot);
    }

    void booted(Runnable callback) {
        runOrQueue(callback, booted, afterBoot);
    }

    void loadDeferred(Class<?> type) {
        ServiceProvider provider = deferred.get(type);
        if (provider != null) {
            load(provider);
        }
    }

    private synchronized void load(ServiceProvider provider) {
        if (!deferred.containsValue(provider) || !loading.add(provider)) {
            return;
        }
        try {
            register(provider);
            if (booted) {
                boot(provider);
            }
            deferred.values().removeIf(provider::equals);
        } finally {
            loading.remove(provider);
        }
    }

    private static void runOrQueue(Runnable callback, boolean due, Queue<Runnable> queue) {
        if (due) {
            callback.run();
        } else {
            queue.add(callback);
        }
    }

    private static void drain(Queue<Runnable> callbacks) {
        while (!callbacks.isEmpty()) {
            callbacks.remove().run();
        }
    }

    private <T> void defer(Class<T> type, ServiceProvider provider) {
        application.bind(type, unused -> {
            throw new BindingResolutionException("%s lists %s in provides(), but does not bind it."
                    .formatted(provider.getClass().getName(), type.getName()));
        });
        deferred.put(type, provider);
    }

    private void register(ServiceProvider provider) {
        provider.register();
        provider.bindings().forEach((type, implementation) -> bind(type, implementation, false));
        provider.singletons().forEach((type, implementation) -> bind(type, implementation, true));
        registered.add(provider);
    }

    private <T> void bind(Class<T> type, Class<?> implementation, boolean shared) {
        if (!type.isAssignableFrom(implementation)) {
            throw new MisconfigurationException(
                    "%s is bound to %s, which is not of that type.".formatted(type.getName(), implementation.getName()),
                    "Correct the provider's bindings() or singletons().");
        }
        if (shared) {
            application.singleton(type, implementation.asSubclass(type));
        } else {
            application.bind(type, implementation.asSubclass(type));
        }
    }

    private void boot(ServiceProvider provider) {
        if (Injector.findMethod(provider.getClass(), "boot").isPresent()) {
            application.call(provider, "boot");
        }
    }

    /** Packages come first, so that the application's own providers can override them. */
    private Collection<ServiceProvider> discover() {
        ConfigurableListableBeanFactory beanFactory = application.context().getBeanFactory();
        List<ServiceProvider> found = new ArrayList<>(
                SpringFactoriesLoader.loadFactories(ServiceProvider.class, beanFactory.getBeanClassLoader()));
        found.removeIf(this::isUnwanted);
        application.properties().providers().forEach(type -> found.add(instantiate(type)));
        Arrays.stream(beanFactory.getBeanNamesForType(ServiceProvider.class, true, false))
                .map(name -> fromBean(beanFactory, name))
                .sorted(AnnotationAwareOrderComparator.INSTANCE)
                .forEach(found::add);
        Map<Class<?>, ServiceProvider> unique = new LinkedHashMap<>();
        found.forEach(provider -> unique.put(provider.getClass(), provider));
        return unique.values();
    }

    private boolean isUnwanted(ServiceProvider provider) {
        String name = provider.getClass().getName();
        return application.properties().dontDiscover().stream()
                .anyMatch(pattern -> Str.is(pattern, name) || name.startsWith(pattern + "."));
    }

    private static ServiceProvider fromBean(ConfigurableListableBeanFactory beanFactory, String name) {
        if (beanFactory.containsBeanDefinition(name)
                && beanFactory.getBeanDefinition(name).getFactoryMethodName() == null) {
            requireEmptyConstructor(requireNonNull(beanFactory.getType(name)));
        }
        return beanFactory.getBean(name, ServiceProvider.class);
    }

    private static ServiceProvider instantiate(Class<?> type) {
        if (!ServiceProvider.class.isAssignableFrom(type)) {
            throw new MisconfigurationException(
                    type.getName() + " is listed in laravel.app.providers, but is not a service provider.",
                    "Make it extend ServiceProvider.");
        }
        requireEmptyConstructor(type);
        return BeanUtils.instantiateClass(type, ServiceProvider.class);
    }

    private static void requireEmptyConstructor(Class<?> type) {
        if (Arrays.stream(type.getDeclaredConstructors())
                .noneMatch(constructor -> constructor.getParameterCount() == 0)) {
            throw new MisconfigurationException(
                    "The service provider " + type.getName()
                            + " has constructor parameters, but is made before any bean.",
                    "Take them as parameters of its boot method.");
        }
    }
}
