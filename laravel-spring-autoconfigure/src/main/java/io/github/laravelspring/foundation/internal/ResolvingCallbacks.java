package io.github.laravelspring.foundation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Tells {@code resolving} callbacks of each new bean, built object and factory result, once. */
final class ResolvingCallbacks implements BeanPostProcessor {

    private final List<Consumer<Object>> callbacks = new CopyOnWriteArrayList<>();

    /** Collects what is announced while a factory runs, since a factory may return what the container just built. */
    private static final ThreadLocal<List<Object>> ANNOUNCED = new ThreadLocal<>();

    <T> void add(Class<T> type, Consumer<T> callback) {
        callbacks.add(made -> {
            if (type.isInstance(made)) {
                callback.accept(type.cast(made));
            }
        });
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        announce(bean);
        return bean;
    }

    <T> T announceResultOf(Supplier<? extends T> factory) {
        if (callbacks.isEmpty()) {
            return factory.get();
        }
        boolean outermost = ANNOUNCED.get() == null;
        if (outermost) {
            ANNOUNCED.set(new ArrayList<>());
        }
        try {
            T result = factory.get();
            if (ANNOUNCED.get().stream().noneMatch(made -> made == result)) {
                announce(result);
            }
            return result;
        } finally {
            if (outermost) {
                ANNOUNCED.remove();
            }
        }
    }

    private void announce(Object made) {
        List<Object> seen = ANNOUNCED.get();
        if (seen != null) {
            seen.add(made);
        }
        callbacks.forEach(callback -> callback.accept(made));
    }
}
