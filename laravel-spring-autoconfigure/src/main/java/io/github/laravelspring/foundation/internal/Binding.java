package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNullElseGet;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.BindingResolutionException;
import io.github.laravelspring.foundation.ScopeKey;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.FactoryBean;

/** How one type is supplied. It stands in the bean factory as a factory bean, so Spring can inject the type. */
final class Binding<T> implements FactoryBean<T>, DisposableBean {

    enum Lifetime {
        TRANSIENT,
        SCOPED,
        SINGLETON,
        /** One object that somebody else closes. */
        BORROWED
    }

    private final Class<T> type;
    private final SpringBackedApplication application;
    private final List<BiFunction<T, Application, ? extends T>> decorators = new CopyOnWriteArrayList<>();
    private volatile Recipe<T> recipe;
    private volatile @Nullable T shared;

    Binding(Class<T> type, SpringBackedApplication application, Lifetime lifetime, Supplier<? extends T> factory) {
        this.type = type;
        this.application = application;
        this.recipe = new Recipe<>(lifetime, factory, ScopeKey.isolated(type.getName()));
    }

    synchronized void rebind(Lifetime lifetime, Supplier<? extends T> factory) {
        recipe = new Recipe<>(lifetime, factory, ScopeKey.isolated(type.getName()));
        shared = null;
    }

    synchronized void extend(BiFunction<T, Application, ? extends T> decorator) {
        decorators.add(decorator);
        T existing = shared;
        if (existing != null) {
            shared = decorator.apply(existing, application);
        }
    }

    boolean isScoped() {
        application.providers().loadDeferred(type);
        return recipe.lifetime() == Lifetime.SCOPED;
    }

    @Override
    public T getObject() {
        application.providers().loadDeferred(type);
        Recipe<T> current = recipe;
        return switch (current.lifetime()) {
            case TRANSIENT -> create(current);
            case SCOPED -> application.scope().computeIfAbsent(current.scopeKey(), () -> create(current));
            case SINGLETON, BORROWED -> requireNonNullElseGet(shared, this::createShared);
        };
    }

    @Override
    public Class<T> getObjectType() {
        return type;
    }

    @Override
    public boolean isSingleton() {
        return false;
    }

    @Override
    public void destroy() throws Exception {
        if (recipe.lifetime() == Lifetime.SINGLETON && shared instanceof AutoCloseable resource) {
            resource.close();
        }
    }

    private synchronized T createShared() {
        T instance = shared;
        if (instance == null) {
            instance = create(recipe);
            shared = instance;
        }
        return instance;
    }

    private T create(Recipe<T> current) {
        T instance = ResolutionChain.resolving(this, type, current.factory());
        if (instance == null) {
            throw new BindingResolutionException("The factory bound to " + type.getName() + " returned null.");
        }
        for (BiFunction<T, Application, ? extends T> decorator : decorators) {
            instance = decorator.apply(instance, application);
        }
        return instance;
    }

    private record Recipe<T>(Lifetime lifetime, Supplier<? extends T> factory, ScopeKey<T> scopeKey) {}
}
