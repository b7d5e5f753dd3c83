package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.foundation.ScopeKey;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An execution scope that is bound to the thread which opened it, or an application's root scope. */
final class ThreadScope implements ExecutionScope {

    private final SpringBackedApplication application;
    private final @Nullable ThreadScope root;
    private final @Nullable ThreadScope previous;
    private final Map<ScopeKey<?>, Object> values = new ConcurrentHashMap<>();
    private final Map<ScopeKey<?>, Runnable> unbinders = new ConcurrentHashMap<>();

    private ThreadScope(
            SpringBackedApplication application, @Nullable ThreadScope root, @Nullable ThreadScope previous) {
        this.application = application;
        this.root = root;
        this.previous = previous;
    }

    static ThreadScope rootOf(SpringBackedApplication application) {
        return new ThreadScope(application, null, null);
    }

    SpringBackedApplication application() {
        return application;
    }

    ThreadScope openNested() {
        ThreadScope nested = open();
        if (root != null) {
            values.forEach((key, value) -> {
                if (key.isInherited()) {
                    nested.values.put(key, value);
                }
            });
        }
        return nested;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T get(ScopeKey<T> key) {
        T value = (T) values.get(key);
        return value == null && root != null && key.isInherited() ? root.get(key) : value;
    }

    @Override
    public <T> void put(ScopeKey<T> key, T value) {
        store(key, value);
    }

    private void store(ScopeKey<?> key, Object value) {
        values.put(key, value);
        if (root != null && value instanceof ThreadBound bound) {
            unbinders.getOrDefault(key, () -> {}).run();
            unbinders.put(key, bound.bind());
        }
    }

    @Override
    public <T> T computeIfAbsent(ScopeKey<T> key, Supplier<? extends T> supplier) {
        T value = get(key);
        if (value != null) {
            return value;
        }
        // Not the map's own method, because a supplier may add other values.
        T made = supplier.get();
        values.putIfAbsent(key, made);
        return requireNonNullElse(get(key), made);
    }

    @Override
    public void remove(ScopeKey<?> key) {
        values.remove(key);
    }

    @Override
    public Runnable propagateTo(Runnable task) {
        Map<ScopeKey<?>, Object> snapshot = root == null ? Map.of() : Map.copyOf(values);
        return () -> {
            try (ThreadScope copy = open()) {
                snapshot.forEach(copy::store);
                task.run();
            }
        };
    }

    @Override
    public boolean isRoot() {
        return root == null;
    }

    @Override
    public void close() {
        if (root == null) {
            return;
        }
        values.clear();
        if (isOpenOnThisThread()) {
            unbindUpTo(this);
            Applications.bind(previous);
        }
    }

    private static void unbindUpTo(ThreadScope last) {
        for (ThreadScope open = Applications.boundScope();
                open != null && open != last.previous;
                open = open.previous) {
            open.unbinders.values().forEach(Runnable::run);
        }
    }

    /** It is also open when a scope inside it was never closed. */
    private boolean isOpenOnThisThread() {
        ThreadScope bound = Applications.boundScope();
        while (bound != null && bound != this) {
            bound = bound.previous;
        }
        return bound != null;
    }

    private ThreadScope open() {
        ThreadScope opened = new ThreadScope(application, root == null ? this : root, Applications.boundScope());
        Applications.bind(opened);
        return opened;
    }
}
