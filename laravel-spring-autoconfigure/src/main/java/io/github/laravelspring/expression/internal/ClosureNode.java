package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.NamedArgument;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpExecution;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.expression.internal.runtime.SlotLayout;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An anonymous function or arrow function. */
record ClosureNode(List<Input> parameters, List<Capture> captures, PhpStatement body, SlotLayout layout)
        implements PhpExpression {

    record Input(VariableNode variable, @Nullable PhpExpression fallback, boolean variadic, boolean byReference) {}

    record Capture(int outerSlot, int innerSlot, boolean byReference) {}

    @Override
    public PhpCallable evaluate(PhpFrame frame) {
        @Nullable Object[] captured = new Object[captures.size()];
        for (int index = 0; index < captured.length; index++) {
            Capture capture = captures.get(index);
            captured[index] = capture.byReference()
                    ? frame.reference(capture.outerSlot())
                    : PhpArray.shared(frame.read(capture.outerSlot()));
        }
        return new Closure(frame.execution(), this, captured);
    }

    private static final class Closure implements PhpCallable {

        private final PhpExecution execution;
        private final ClosureNode code;
        private final @Nullable Object[] captured;

        Closure(PhpExecution execution, ClosureNode code, @Nullable Object[] captured) {
            this.execution = execution;
            this.code = code;
            this.captured = captured;
        }

        @Override
        public @Nullable Object call(@Nullable Object... arguments) {
            PhpFrame frame = new PhpFrame(execution, code.layout(), PhpVariables.NONE);
            for (int index = 0; index < captured.length; index++) {
                frame.bind(code.captures().get(index).innerSlot(), captured[index]);
            }
            for (int index = 0; index < code.parameters().size(); index++) {
                Input parameter = code.parameters().get(index);
                frame.bind(parameter.variable().slot(), frame.admit(argument(frame, parameter, index, arguments)));
            }
            execution.enter();
            try {
                code.body().execute(frame);
                return frame.returned();
            } finally {
                execution.leave();
            }
        }

        @Override
        public boolean takesReference(int index) {
            return index < code.parameters().size()
                    && code.parameters().get(index).byReference();
        }

        private static @Nullable Object argument(
                PhpFrame frame, Input parameter, int index, @Nullable Object[] arguments) {
            if (parameter.variadic()) {
                return PhpArray.of(Arrays.copyOfRange(arguments, Math.min(index, arguments.length), arguments.length));
            }
            if (index < arguments.length && !(arguments[index] instanceof NamedArgument)) {
                return arguments[index];
            }
            for (Object argument : arguments) {
                if (argument instanceof NamedArgument named
                        && named.name().equals(parameter.variable().name())) {
                    return named.value();
                }
            }
            if (parameter.fallback() == null) {
                throw new PhpError("The closure is given no value for $"
                        + parameter.variable().name() + ".");
            }
            return parameter.fallback().evaluate(frame);
        }
    }
}
