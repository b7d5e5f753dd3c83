package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArithmetic;
import io.github.laravelspring.expression.internal.runtime.PhpComparison;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpOperator;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of PHP's operators. */
final class Operations {

    private Operations() {}

    record Binary(PhpOperator operator, PhpExpression left, PhpExpression right, SourcePosition position)
            implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            Object first = left.evaluate(frame);
            Object second = right.evaluate(frame);
            try {
                return operator.apply(first, second);
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }

    @FunctionalInterface
    interface Conversion {
        @Nullable
        Object apply(@Nullable Object value);
    }

    record Unary(Conversion conversion, PhpExpression operand, SourcePosition position) implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            try {
                return conversion.apply(operand.evaluate(frame));
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }

    /** An expression whose value is a boolean, which conditions take without boxing. */
    @FunctionalInterface
    interface Condition extends PhpExpression {

        @Override
        boolean test(PhpFrame frame);

        @Override
        default Object evaluate(PhpFrame frame) {
            return test(frame);
        }
    }

    static Condition not(PhpExpression operand) {
        return frame -> !operand.test(frame);
    }

    static Condition and(PhpExpression left, PhpExpression right) {
        return frame -> left.test(frame) && right.test(frame);
    }

    static Condition or(PhpExpression left, PhpExpression right) {
        return frame -> left.test(frame) || right.test(frame);
    }

    static Condition isset(List<PhpExpression> operands) {
        return frame -> operands.stream().allMatch(operand -> operand.evaluateQuietly(frame) != null);
    }

    static Condition empty(PhpExpression operand) {
        return frame -> !PhpTypes.truthy(operand.evaluateQuietly(frame));
    }

    static Condition instanceOf(PhpExpression operand, PhpExpression type) {
        return frame -> frame.library().isInstance(operand.evaluate(frame), PhpTypes.text(type.evaluate(frame)));
    }

    record Coalesce(PhpExpression left, PhpExpression right) implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            Object value = left.evaluateQuietly(frame);
            return value != null ? value : right.evaluate(frame);
        }
    }

    /** {@code a ? b : c}, or {@code a ?: c} when there is no middle. */
    record Ternary(PhpExpression condition, @Nullable PhpExpression then, PhpExpression otherwise)
            implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            if (then != null) {
                return condition.test(frame) ? then.evaluate(frame) : otherwise.evaluate(frame);
            }
            Object value = condition.evaluate(frame);
            return PhpTypes.truthy(value) ? value : otherwise.evaluate(frame);
        }
    }

    record Assignment(Assignable target, PhpExpression value, SourcePosition position) implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            try {
                Object result = value.evaluate(frame);
                target.assign(frame, result);
                return result;
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }

    record Increment(Assignable target, int step, boolean prefix, SourcePosition position) implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            try {
                Object before = target.evaluate(frame);
                Object after = PhpArithmetic.increment(before, step);
                target.assign(frame, after);
                return prefix ? after : before;
            } catch (RuntimeException failure) {
                throw PhpError.located(failure, position);
            }
        }
    }

    /** An arm without conditions is the default. */
    record Arm(List<PhpExpression> conditions, PhpExpression result) {}

    record Match(PhpExpression subject, List<Arm> arms, SourcePosition position) implements PhpExpression {

        @Override
        public @Nullable Object evaluate(PhpFrame frame) {
            Object value = subject.evaluate(frame);
            Arm fallback = null;
            for (Arm arm : arms) {
                fallback = arm.conditions().isEmpty() ? arm : fallback;
                for (PhpExpression condition : arm.conditions()) {
                    if (PhpComparison.identical(value, condition.evaluate(frame))) {
                        return arm.result().evaluate(frame);
                    }
                }
            }
            if (fallback == null) {
                throw position.error("No arm of the match takes this " + PhpTypes.typeName(value) + ".");
            }
            return fallback.result().evaluate(frame);
        }
    }
}
