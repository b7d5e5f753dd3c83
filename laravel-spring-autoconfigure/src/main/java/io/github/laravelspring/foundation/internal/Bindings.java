package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.internal.Binding.Lifetime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** The bindings of one application, each registered as a bean definition. */
final class Bindings {

    private static final String BEAN_NAME_PREFIX = "laravelBinding:";

    private final SpringBackedApplication application;
    private final DefaultListableBeanFactory beanFactory;
    private final Map<Class<?>, Binding<?>> byType = new ConcurrentHashMap<>();

    Bindings(SpringBackedApplication application, DefaultListableBeanFactory beanFactory) {
        this.application = application;
        this.beanFactory = beanFactory;
    }

    static String beanName(Class<?> type) {
        return BEAN_NAME_PREFIX + type.getName();
    }

    @SuppressWarnings("unchecked")
    <T> @Nullable Binding<T> find(Class<T> type) {
        return (Binding<T>) byType.get(type);
    }

    synchronized <T> Binding<T> put(Class<T> type, Lifetime lifetime, Supplier<? extends T> factory) {
        Binding<T> binding = find(type);
        if (binding == null) {
            binding = new Binding<>(type, application, lifetime, factory);
            define(type, binding);
            byType.put(type, binding);
        } else {
            binding.rebind(lifetime, factory);
        }
        return binding;
    }

    /** The name of the Spring bean that supplies a type when its binding is left aside. */
    Optional<String> springBeanName(Class<?> type) {
        List<String> names = Arrays.stream(beanFactory.getBeanNamesForType(type, true, false))
                .filter(name -> !name.startsWith(BEAN_NAME_PREFIX))
                .toList();
        return names.stream()
                .filter(name -> names.size() == 1 || isPrimary(name))
                .findFirst();
    }

    private boolean isPrimary(String name) {
        return beanFactory.containsBeanDefinition(name)
                && beanFactory.getBeanDefinition(name).isPrimary();
    }

    private void define(Class<?> type, Binding<?> binding) {
        RootBeanDefinition definition = new RootBeanDefinition(Binding.class);
        definition.setInstanceSupplier(() -> binding);
        definition.setAttribute(FactoryBean.OBJECT_TYPE_ATTRIBUTE, type);
        // Synthetic, so that what a factory returns is not initialized or proxied a second time.
        definition.setSynthetic(true);
        for (String rival : beanFactory.getBeanNamesForType(type, true, false)) {
            definition.setPrimary(true);
            if (isPrimary(rival)) {
                demote(rival);
            }
        }
        beanFactory.registerBeanDefinition(beanName(type), definition);
        // Spring destroys only the factory beans that it has made.
        beanFactory.getBean(BeanFactory.FACTORY_BEAN_PREFIX + beanName(type));
    }

    private void demote(String name) {
        beanFactory.getBeanDefinition(name).setPrimary(false);
        beanFactory.getMergedBeanDefinition(name).setPrimary(false);
    }
}
