package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.Container;
import io.github.laravelspring.foundation.ContextualBinding;
import io.github.laravelspring.foundation.Injectable;
import io.github.laravelspring.foundation.internal.Binding.Lifetime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.NamedBeanHolder;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

/** The container half of an application. */
abstract class SpringBackedContainer implements Container {

    private final DefaultListableBeanFactory beanFactory;
    private final ResolvingCallbacks resolvingCallbacks = new ResolvingCallbacks();
    private final Map<String, List<Class<?>>> tags = new ConcurrentHashMap<>();
    private final Map<Class<?>, Object> swaps = new ConcurrentHashMap<>();

    /** Singleton beans by the type that they were asked for by, which spares facades a search. */
    private final Map<Class<?>, Object> singletons = new ConcurrentHashMap<>();

    SpringBackedContainer(DefaultListableBeanFactory beanFactory) {
        this.beanFactory = beanFactory;
        beanFactory.addBeanPostProcessor(resolvingCallbacks);
    }

    abstract Application application();

    abstract Bindings bindings();

    abstract ContextualBindings contextualBindings();

    public abstract Injector injector();

    @Override
    public <T> void bind(Class<T> type, Function<Application, ? extends T> factory) {
        put(type, Lifetime.TRANSIENT, announcing(factory));
    }

    @Override
    public <T> void bind(Class<T> type, Class<? extends T> implementation) {
        put(type, Lifetime.TRANSIENT, making(type, implementation));
    }

    @Override
    public <T> void singleton(Class<T> type, Function<Application, ? extends T> factory) {
        put(type, Lifetime.SINGLETON, announcing(factory));
    }

    @Override
    public <T> void singleton(Class<T> type, Class<? extends T> implementation) {
        put(type, Lifetime.SINGLETON, making(type, implementation));
    }

    @Override
    public <T> void scoped(Class<T> type, Function<Application, ? extends T> factory) {
        put(type, Lifetime.SCOPED, announcing(factory));
    }

    @Override
    public <T> void scoped(Class<T> type, Class<? extends T> implementation) {
        put(type, Lifetime.SCOPED, making(type, implementation));
    }

    @Override
    public <T> void instance(Class<T> type, T instance) {
        put(type, Lifetime.BORROWED, () -> instance);
    }

    @Override
    public boolean bound(Class<?> type) {
        return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beanFactory, type).length > 0;
    }

    @Override
    public ContextualBinding when(Class<?>... consumers) {
        return contextualBindings().when(List.of(consumers));
    }

    @Override
    public void tag(List<Class<?>> types, String tag) {
        tags.computeIfAbsent(tag, name -> new CopyOnWriteArrayList<>()).addAll(types);
    }

    @Override
    public <T> List<T> tagged(String tag, Class<T> type) {
        return tags.getOrDefault(tag, List.of()).stream()
                .map(tagged -> type.cast(make(tagged)))
                .toList();
    }

    @Override
    public <T> void extend(Class<T> type, BiFunction<T, Application, ? extends T> decorator) {
        Binding<T> binding = bindings().find(type);
        (binding != null ? binding : bindImplicitly(type)).extend(decorator);
    }

    @Override
    public <T> void resolving(Class<T> type, BiConsumer<T, Application> callback) {
        resolvingCallbacks.add(type, made -> callback.accept(made, application()));
    }

    @Override
    public <T> T make(Class<T> type) {
        T registered = lookUp(type);
        return registered != null ? registered : injector().build(type, Map.of());
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(lookUp(type));
    }

    @Override
    public <T> T makeWith(Class<T> type, Map<String, ?> parameters) {
        return injector().build(type, parameters);
    }

    @Override
    public @Nullable Object call(Object target, String method, Object... arguments) {
        return injector().call(target, method, Arrays.asList(arguments));
    }

    @Override
    public <A, R> R call(Injectable.One<A, R> callback) {
        return callback.apply(argument(callback, 0));
    }

    @Override
    public <A, B, R> R call(Injectable.Two<A, B, R> callback) {
        return callback.apply(argument(callback, 0), argument(callback, 1));
    }

    @Override
    public <A, B, C, R> R call(Injectable.Three<A, B, C, R> callback) {
        return callback.apply(argument(callback, 0), argument(callback, 1), argument(callback, 2));
    }

    public <T> void swap(Class<T> type, T replacement) {
        swaps.put(type, replacement);
    }

    void forgetSwaps() {
        swaps.clear();
    }

    <T> @Nullable T swapped(Class<T> type) {
        return swaps.isEmpty() ? null : type.cast(swaps.get(type));
    }

    boolean hasBinding(Class<?> type) {
        return bindings().find(type) != null;
    }

    <T> @Nullable T lookUp(Class<T> type) {
        T swapped = swapped(type);
        if (swapped != null) {
            return swapped;
        }
        Binding<T> binding = bindings().find(type);
        if (binding != null) {
            return binding.getObject();
        }
        Object known = singletons.get(type);
        return known != null ? type.cast(known) : lookUpBean(type);
    }

    private <T> @Nullable T lookUpBean(Class<T> type) {
        if (!bound(type)) {
            return null;
        }
        NamedBeanHolder<T> bean = beanFactory.resolveNamedBean(type);
        String name = bean.getBeanName();
        if (beanFactory.isSingleton(name) && !beanFactory.isCurrentlyInCreation(name)) {
            singletons.put(type, bean.getBeanInstance());
        }
        return bean.getBeanInstance();
    }

    private <T> Binding<T> put(Class<T> type, Lifetime lifetime, Supplier<? extends T> factory) {
        singletons.clear();
        return bindings().put(type, lifetime, factory);
    }

    private <T> Binding<T> bindImplicitly(Class<T> type) {
        return bindings()
                .springBeanName(type)
                .map(name -> put(type, lifetimeOfBean(name), () -> beanFactory.getBean(name, type)))
                .orElseGet(() -> put(type, Lifetime.TRANSIENT, making(type, type)));
    }

    private Lifetime lifetimeOfBean(String name) {
        boolean singleton = !beanFactory.containsBeanDefinition(name)
                || beanFactory.getMergedBeanDefinition(name).isSingleton();
        return singleton ? Lifetime.BORROWED : Lifetime.TRANSIENT;
    }

    private <T> Supplier<T> announcing(Function<Application, ? extends T> factory) {
        return () -> resolvingCallbacks.announceResultOf(() -> factory.apply(application()));
    }

    private <T> Supplier<T> making(Class<T> type, Class<? extends T> implementation) {
        return type == implementation ? () -> injector().build(type, Map.of()) : () -> make(implementation);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private <T> T argument(Injectable callback, int index) {
        return (T) make(Lambdas.parameterTypes(callback).get(index));
    }
}
