package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import org.jspecify.annotations.Nullable;

/** A node of the tree that has a value. */
public interface PhpExpression {

    @Nullable
    Object evaluate(PhpFrame frame);

    /** The value as {@code isset} and {@code ??} see it: null where something on the way is undefined. */
    default @Nullable Object evaluateQuietly(PhpFrame frame) {
        return evaluate(frame);
    }

    default boolean test(PhpFrame frame) {
        return PhpTypes.truthy(evaluate(frame));
    }
}
