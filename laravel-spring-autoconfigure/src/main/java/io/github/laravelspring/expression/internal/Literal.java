package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import org.jspecify.annotations.Nullable;

/** A value that is known when the code is parsed. */
record Literal(@Nullable Object value) implements PhpExpression {

    @Override
    public @Nullable Object evaluate(PhpFrame frame) {
        return value;
    }
}
