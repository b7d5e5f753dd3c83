package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import org.jspecify.annotations.Nullable;

/** A chain of accesses that holds a {@code ?->}. When that meets null, the rest of the chain passes it along. */
record NullsafeChain(PhpExpression chain) implements PhpExpression {

    static final Object SKIPPED = new Object();

    @Override
    public @Nullable Object evaluate(PhpFrame frame) {
        Object value = chain.evaluate(frame);
        return value == SKIPPED ? null : value;
    }

    @Override
    public @Nullable Object evaluateQuietly(PhpFrame frame) {
        Object value = chain.evaluateQuietly(frame);
        return value == SKIPPED ? null : value;
    }
}
