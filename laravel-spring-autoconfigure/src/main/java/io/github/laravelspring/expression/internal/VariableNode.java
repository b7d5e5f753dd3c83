package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpReference;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.support.internal.Suggestions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code $name}, resolved to a slot of its frame. */
record VariableNode(String name, int slot, SourcePosition position) implements Assignable {

    @Override
    public @Nullable Object evaluate(PhpFrame frame) {
        return PhpArray.shared(peek(frame));
    }

    /** The value, for a reader that will not keep it. */
    @Nullable
    Object peek(PhpFrame frame) {
        Object value = frame.read(slot);
        if (value == PhpTypes.MISSING) {
            throw undefined(frame);
        }
        return value;
    }

    @Override
    public @Nullable Object evaluateQuietly(PhpFrame frame) {
        return PhpArray.shared(peekQuietly(frame));
    }

    @Nullable
    Object peekQuietly(PhpFrame frame) {
        Object value = frame.read(slot);
        return value == PhpTypes.MISSING ? null : value;
    }

    @Override
    public void assign(PhpFrame frame, @Nullable Object value) {
        frame.write(slot, value);
    }

    @Override
    public void unset(PhpFrame frame) {
        frame.unset(slot);
    }

    @Override
    public Object writable(PhpFrame frame) {
        Object writable = PhpArray.writable(peekQuietly(frame), frame);
        frame.write(slot, writable);
        return writable;
    }

    @Override
    public PhpReference reference(PhpFrame frame) {
        return frame.reference(slot);
    }

    private PhpError undefined(PhpFrame frame) {
        List<String> known = frame.names().stream().map(each -> "$" + each).toList();
        return position.error("Undefined variable $" + name + "." + Suggestions.didYouMean("$" + name, known));
    }

    /** {@code $$name}. */
    record Dynamic(PhpExpression name, SourcePosition position) implements Assignable {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            String variable = name(frame);
            Object value = frame.find(variable);
            if (value == PhpTypes.MISSING) {
                throw position.error("Undefined variable $" + variable + ".");
            }
            return value;
        }

        @Override
        public @Nullable Object evaluateQuietly(PhpFrame frame) {
            Object value = frame.find(name(frame));
            return value == PhpTypes.MISSING ? null : value;
        }

        @Override
        public void assign(PhpFrame frame, @Nullable Object value) {
            frame.put(name(frame), value);
        }

        @Override
        public void unset(PhpFrame frame) {
            frame.put(name(frame), PhpTypes.MISSING);
        }

        private String name(PhpFrame frame) {
            return PhpTypes.text(name.evaluate(frame));
        }
    }
}
