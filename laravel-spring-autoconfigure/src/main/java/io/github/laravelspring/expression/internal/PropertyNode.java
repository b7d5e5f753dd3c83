package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpProperties;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import org.jspecify.annotations.Nullable;

/** {@code $base->name}, which remembers how to read the name from the types it has met. */
final class PropertyNode implements Assignable {

    private final PhpExpression base;
    private final PhpExpression name;
    private final boolean nullsafe;
    private final SourcePosition position;
    private final int baseSlot;
    private final @Nullable String fixedName;

    /** Immutable, so threads may race to replace it. */
    private @Nullable Cached cached;

    private record Cached(Class<?> type, PhpProperties.Reader reader) {}

    PropertyNode(PhpExpression base, PhpExpression name, boolean nullsafe, SourcePosition position) {
        this.base = base;
        this.name = name;
        this.nullsafe = nullsafe;
        this.position = position;
        this.baseSlot = base instanceof VariableNode variable ? variable.slot() : -1;
        this.fixedName = name instanceof Literal literal ? PhpTypes.text(literal.value()) : null;
    }

    @Override
    public @Nullable Object evaluate(PhpFrame frame) {
        Object target = baseSlot >= 0 ? frame.read(baseSlot) : PhpTypes.MISSING;
        if (target == PhpTypes.MISSING) {
            target = base.evaluate(frame);
        }
        if (target == null || target == NullsafeChain.SKIPPED) {
            if (target == null && !nullsafe) {
                throw position.error("Attempt to read property '" + name(frame) + "' on null.");
            }
            return NullsafeChain.SKIPPED;
        }
        Object value = read(frame, target);
        if (value == PhpTypes.MISSING) {
            throw PhpProperties.undefined(target, name(frame)).at(position);
        }
        return value;
    }

    @Override
    public @Nullable Object evaluateQuietly(PhpFrame frame) {
        Object target = base.evaluateQuietly(frame);
        Object value = target == null || target == NullsafeChain.SKIPPED ? null : read(frame, target);
        return value == PhpTypes.MISSING ? null : value;
    }

    @Override
    public void assign(PhpFrame frame, @Nullable Object value) {
        PhpProperties.write(base.evaluate(frame), name(frame), value);
    }

    @Override
    public void unset(PhpFrame frame) {
        PhpProperties.write(base.evaluate(frame), name(frame), PhpTypes.MISSING);
    }

    private @Nullable Object read(PhpFrame frame, Object target) {
        try {
            Cached known = cached;
            if (known == null || known.type() != target.getClass()) {
                known = new Cached(
                        target.getClass(), frame.library().properties().reader(target.getClass(), name(frame)));
                cached = fixedName == null ? null : known;
            }
            return frame.admit(known.reader().read(frame, target));
        } catch (RuntimeException failure) {
            throw PhpError.located(failure, position);
        }
    }

    private String name(PhpFrame frame) {
        return fixedName != null ? fixedName : PhpTypes.text(name.evaluate(frame));
    }
}
