package io.github.laravelspring.foundation;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Values that last for one request, job, command or test. A scope starts with the values of the one around it, and
 * {@code @Async} work gets a copy. Because scopes share the value objects, replace a value instead of changing it.
 */
public interface ExecutionScope extends AutoCloseable {

    <T> @Nullable T get(ScopeKey<T> key);

    <T> void put(ScopeKey<T> key, T value);

    <T> T computeIfAbsent(ScopeKey<T> key, Supplier<? extends T> supplier);

    void remove(ScopeKey<?> key);

    /** Wraps a task so that it runs, on any thread, with a copy of this scope's present values. */
    Runnable propagateTo(Runnable task);

    /** Drops the values and returns the thread to the scope that it had before. */
    @Override
    void close();

    /** Whether this is the application's own scope, whose values every request and job sees. */
    boolean isRoot();
}
