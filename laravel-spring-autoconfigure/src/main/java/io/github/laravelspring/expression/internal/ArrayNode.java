package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array literal; on the left of an assignment, a pattern that takes an array apart. */
record ArrayNode(List<Item> items, SourcePosition position) implements Assignable {

    /** An item without a value is a gap in a pattern. */
    record Item(@Nullable PhpExpression key, @Nullable PhpExpression value, boolean spread) {}

    /** The array itself if every item is a literal. */
    PhpExpression folded() {
        PhpArray array = new PhpArray();
        for (Item item : items) {
            if (item.spread() || !(item.value() instanceof Literal value)) {
                return this;
            }
            if (item.key() == null) {
                array.append(value.value());
            } else if (item.key() instanceof Literal key && !(key.value() instanceof PhpArray)) {
                array.set(key.value(), value.value());
            } else {
                return this;
            }
        }
        return new Literal(array);
    }

    @Override
    public Object evaluate(PhpFrame frame) {
        PhpArray array = new PhpArray();
        for (Item item : items) {
            if (item.value() == null) {
                throw position.error("An array cannot have an empty element.");
            } else if (item.spread()) {
                array.merge(PhpArray.from(item.value().evaluate(frame)));
            } else if (item.key() == null) {
                array.append(item.value().evaluate(frame));
            } else {
                array.set(item.key().evaluate(frame), item.value().evaluate(frame));
            }
        }
        return array;
    }

    @Override
    public void assign(PhpFrame frame, @Nullable Object value) {
        long index = 0;
        for (Item item : items) {
            Object key = item.key() == null ? Long.valueOf(index++) : item.key().evaluate(frame);
            if (item.value() != null) {
                Object element = value == null ? null : frame.admit(PhpElements.get(value, key));
                Assignable.of(item.value(), position).assign(frame, PhpArray.shared(element));
            }
        }
    }

    @Override
    public void unset(PhpFrame frame) {
        throw position.error("An array literal cannot be unset.");
    }
}
