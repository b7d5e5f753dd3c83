package io.github.laravelspring.expression.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A function or method of the library. The receiver is null except for an instance's method. */
@FunctionalInterface
public interface PhpFunction {

    @Nullable
    Object call(PhpFrame frame, @Nullable Object receiver, @Nullable Object[] arguments);

    default boolean takesReference(int index) {
        return false;
    }

    static PhpFunction of(PhpCallable callable) {
        return new PhpFunction() {
            @Override
            public @Nullable Object call(PhpFrame frame, @Nullable Object receiver, @Nullable Object[] arguments) {
                return callable.call(arguments);
            }

            @Override
            public boolean takesReference(int index) {
                return callable.takesReference(index);
            }
        };
    }
}
