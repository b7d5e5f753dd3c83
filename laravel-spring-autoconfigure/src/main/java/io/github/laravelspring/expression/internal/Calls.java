package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCallables;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpFunction;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes that call something. Each remembers what its name was resolved to. */
final class Calls {

    private Calls() {}

    /** A call of a function, static method or constructor of the library. */
    static final class Named implements PhpExpression {

        private final Function<PhpLibrary, PhpFunction> lookup;
        private final @Nullable String declarableName;
        private final ArgumentList arguments;
        private final SourcePosition position;
        private volatile @Nullable PhpFunction resolved;

        /** @param declarableName the name under which the program may have declared the function itself */
        Named(
                Function<PhpLibrary, PhpFunction> lookup,
                @Nullable String declarableName,
                ArgumentList arguments,
                SourcePosition position) {
            this.lookup = lookup;
            this.declarableName = declarableName;
            this.arguments = arguments;
            this.position = position;
        }

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            try {
                PhpFunction function = resolved;
                return arguments.call(frame, function != null ? function : resolve(frame), null);
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }

        private PhpFunction resolve(PhpFrame frame) {
            PhpCallable declared =
                    declarableName == null ? null : frame.execution().declared(declarableName);
            if (declared != null) {
                return PhpFunction.of(declared);
            }
            PhpFunction function = lookup.apply(frame.library());
            resolved = function;
            return function;
        }
    }

    /** {@code $callable(…)}. */
    record Indirect(PhpExpression callee, ArgumentList arguments, SourcePosition position) implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            try {
                Object target = callee.evaluate(frame);
                return target == NullsafeChain.SKIPPED
                        ? target
                        : arguments.call(frame, PhpFunction.of(PhpCallables.from(frame, target)), null);
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }

    /** {@code $base->name(…)}. */
    static final class OnObject implements PhpExpression {

        private final PhpExpression base;
        private final PhpExpression name;
        private final boolean nullsafe;
        private final ArgumentList arguments;
        private final SourcePosition position;

        /** Immutable, so threads may race to replace it. */
        private @Nullable Cached cached;

        private record Cached(Class<?> type, PhpFunction method) {}

        OnObject(
                PhpExpression base,
                PhpExpression name,
                boolean nullsafe,
                ArgumentList arguments,
                SourcePosition position) {
            this.base = base;
            this.name = name;
            this.nullsafe = nullsafe;
            this.arguments = arguments;
            this.position = position;
        }

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            Object target = base.evaluate(frame);
            if (target == NullsafeChain.SKIPPED || (target == null && nullsafe)) {
                return NullsafeChain.SKIPPED;
            }
            try {
                if (target == null) {
                    throw new PhpError("Call to method " + PhpTypes.text(name.evaluate(frame)) + "() on null.");
                }
                return arguments.call(frame, method(frame, target.getClass()), target);
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }

        private PhpFunction method(PhpFrame frame, Class<?> type) {
            Cached known = cached;
            if (known == null || known.type() != type) {
                known = new Cached(type, frame.library().methods().find(type, PhpTypes.text(name.evaluate(frame))));
                cached = name instanceof Literal ? known : null;
            }
            return known.method();
        }
    }

    /** A constant of the library or of one of its classes. */
    record Constant(Function<PhpLibrary, @Nullable Object> lookup, SourcePosition position) implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            try {
                return frame.admit(lookup.apply(frame.library()));
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }
}
