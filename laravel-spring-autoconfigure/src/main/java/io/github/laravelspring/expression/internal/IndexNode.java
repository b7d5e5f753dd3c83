package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import org.jspecify.annotations.Nullable;

/** {@code $base[$index]}, or {@code $base[]} when there is no index. */
record IndexNode(PhpExpression base, @Nullable PhpExpression index, SourcePosition position) implements Assignable {

    @Override
    public @Nullable Object evaluate(PhpFrame frame) {
        Object container = base instanceof VariableNode variable ? variable.peek(frame) : base.evaluate(frame);
        if (container == NullsafeChain.SKIPPED) {
            return container;
        }
        Object key = key(frame);
        try {
            return PhpArray.shared(frame.admit(PhpElements.get(container, key)));
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, position);
        }
    }

    @Override
    public @Nullable Object evaluateQuietly(PhpFrame frame) {
        Object container =
                base instanceof VariableNode variable ? variable.peekQuietly(frame) : base.evaluateQuietly(frame);
        if (container == null || container == NullsafeChain.SKIPPED) {
            return null;
        }
        Object value = PhpElements.find(container, key(frame));
        return value == PhpTypes.MISSING ? null : PhpArray.shared(frame.admit(value));
    }

    @Override
    public void assign(PhpFrame frame, @Nullable Object value) {
        Object key = index == null ? PhpTypes.MISSING : key(frame);
        PhpElements.set(container(frame), key, value);
    }

    @Override
    public void unset(PhpFrame frame) {
        Object key = key(frame);
        if (base.evaluateQuietly(frame) != null) {
            PhpElements.remove(container(frame), key);
        }
    }

    @Override
    public Object writable(PhpFrame frame) {
        Object key = index == null ? PhpTypes.MISSING : key(frame);
        Object container = container(frame);
        Object current = index == null ? null : PhpElements.find(container, key);
        Object writable = PhpArray.writable(current == PhpTypes.MISSING ? null : current, container);
        PhpElements.set(container, key, writable);
        return writable;
    }

    private Object container(PhpFrame frame) {
        return Assignable.of(base, position).writable(frame);
    }

    private @Nullable Object key(PhpFrame frame) {
        if (index == null) {
            throw position.error("Cannot use [] for reading.");
        }
        return index.evaluate(frame);
    }
}
