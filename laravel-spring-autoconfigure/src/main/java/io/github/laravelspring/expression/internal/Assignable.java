package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpReference;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import org.jspecify.annotations.Nullable;

/** An expression that can stand on the left of an assignment. */
interface Assignable extends PhpExpression {

    void assign(PhpFrame frame, @Nullable Object value);

    void unset(PhpFrame frame);

    /** What is stored here, made ready to have an element written: an array that nothing else sees, or an object. */
    default Object writable(PhpFrame frame) {
        Object current = evaluateQuietly(frame);
        if (current != null && !PhpTypes.isArray(current)) {
            return current;
        }
        PhpArray copy =
                current == null ? new PhpArray() : PhpArray.from(current).copy();
        assign(frame, copy);
        return copy;
    }

    default PhpReference reference(PhpFrame frame) {
        return new PhpReference() {
            @Override
            public @Nullable Object get() {
                return evaluateQuietly(frame);
            }

            @Override
            public void set(@Nullable Object value) {
                assign(frame, value);
            }
        };
    }

    static Assignable of(PhpExpression expression, SourcePosition position) {
        if (expression instanceof Assignable assignable) {
            return assignable;
        }
        throw position.error("Only a variable, an element or a property can be assigned to.");
    }
}
