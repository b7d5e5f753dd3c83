package io.github.laravelspring.expression.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A closure. It ignores the arguments that it does not declare. */
@FunctionalInterface
public interface PhpCallable {

    @Nullable
    Object call(@Nullable Object... arguments);

    default boolean takesReference(int index) {
        return false;
    }

    /** Whether the result of a call is truthy. */
    default boolean test(@Nullable Object... arguments) {
        return PhpTypes.truthy(call(arguments));
    }
}
