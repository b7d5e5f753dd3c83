package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.Swappable;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AutowireCandidateResolver;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

/**
 * Brings contextual bindings, exact bindings and swaps into Spring's own injection. Spring asks for a lazy proxy before
 * it looks for candidates, and injects whatever it gets, which makes that method the place to answer.
 */
final class BindingAwareCandidateResolver implements AutowireCandidateResolver {

    private final AutowireCandidateResolver delegate;
    private final DefaultListableBeanFactory beanFactory;
    private final SpringBackedApplication application;

    BindingAwareCandidateResolver(DefaultListableBeanFactory beanFactory, SpringBackedApplication application) {
        this.delegate = beanFactory.getAutowireCandidateResolver();
        this.beanFactory = beanFactory;
        this.application = application;
    }

    @Override
    public @Nullable Object getLazyResolutionProxyIfNecessary(
            DependencyDescriptor dependency, @Nullable String consumer) {
        Object contextual = application.contextualBindings().resolve(dependency);
        if (contextual != null) {
            return contextual;
        }
        Object lazy = delegate.getLazyResolutionProxyIfNecessary(dependency, consumer);
        Class<?> type = dependency.getDependencyType();
        boolean swappable = type.isInterface() && type.isAnnotationPresent(Swappable.class);
        if (lazy != null || !(swappable || application.hasBinding(type)) || !isPlain(dependency, consumer)) {
            return lazy;
        }
        if (consumer != null && wouldOutliveItsScope(type, consumer)) {
            return scopedProxy(type, consumer);
        }
        Object target = resolve(dependency, consumer);
        if (target == null || !swappable) {
            return target;
        }
        return Forwarding.proxy(type, () -> requireNonNullElse(application.swapped(type), target));
    }

    /** Leaves alone a dependency that names its bean, and a decorator's reference to what it decorates. */
    private boolean isPlain(DependencyDescriptor dependency, @Nullable String consumer) {
        if (delegate.hasQualifier(dependency) || delegate.getSuggestedValue(dependency) != null) {
            return false;
        }
        return consumer == null
                || !beanFactory.containsBeanDefinition(consumer)
                || !beanFactory.isTypeMatch(consumer, dependency.getDependencyType());
    }

    private boolean wouldOutliveItsScope(Class<?> type, String consumer) {
        Binding<?> binding = application.bindings().find(type);
        return binding != null
                && binding.isScoped()
                && beanFactory.containsBeanDefinition(consumer)
                && beanFactory.getMergedBeanDefinition(consumer).isSingleton();
    }

    /** A singleton that kept one request's object would show it to every later request. */
    private Object scopedProxy(Class<?> type, String consumer) {
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
            throw new MisconfigurationException(
                    "The singleton \"%s\" injects %s, which is scoped and cannot be proxied."
                            .formatted(consumer, type.getName()),
                    "Inject ObjectProvider<%s> instead, or bind an interface.".formatted(type.getSimpleName()));
        }
        return Forwarding.proxy(type, () -> application.make(type));
    }

    private @Nullable Object resolve(DependencyDescriptor dependency, @Nullable String consumer) {
        Class<?> type = dependency.getDependencyType();
        Set<String> usedBeans = new LinkedHashSet<>();
        Object target;
        if (application.hasBinding(type)) {
            usedBeans.add(Bindings.beanName(type));
            target = beanFactory.getBean(Bindings.beanName(type));
        } else {
            target = beanFactory.doResolveDependency(dependency, consumer, usedBeans, null);
        }
        if (consumer != null) {
            usedBeans.forEach(name -> beanFactory.registerDependentBean(name, consumer));
        }
        return target;
    }

    @Override
    public boolean isAutowireCandidate(BeanDefinitionHolder candidate, DependencyDescriptor dependency) {
        return delegate.isAutowireCandidate(candidate, dependency);
    }

    @Override
    public boolean isRequired(DependencyDescriptor dependency) {
        return delegate.isRequired(dependency);
    }

    @Override
    public boolean hasQualifier(DependencyDescriptor dependency) {
        return delegate.hasQualifier(dependency);
    }

    @Override
    public @Nullable String getSuggestedName(DependencyDescriptor dependency) {
        return delegate.getSuggestedName(dependency);
    }

    @Override
    public @Nullable Object getSuggestedValue(DependencyDescriptor dependency) {
        return delegate.getSuggestedValue(dependency);
    }

    @Override
    public @Nullable Class<?> getLazyResolutionProxyClass(DependencyDescriptor dependency, @Nullable String consumer) {
        return delegate.getLazyResolutionProxyClass(dependency, consumer);
    }

    @Override
    public AutowireCandidateResolver cloneIfNecessary() {
        return delegate.cloneIfNecessary();
    }
}
