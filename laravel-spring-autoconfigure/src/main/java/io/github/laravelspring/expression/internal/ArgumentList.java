package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.NamedArgument;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpFunction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments at a call site. */
final class ArgumentList {

    record Argument(@Nullable String name, PhpExpression value, boolean spread) {}

    /** The list of {@code f(...)}, which makes a closure instead of calling. */
    static final ArgumentList PLACEHOLDER = new ArgumentList(List.of());

    private final Argument[] arguments;
    private final boolean positional;

    ArgumentList(List<Argument> arguments) {
        this.arguments = arguments.toArray(Argument[]::new);
        this.positional = arguments.stream().allMatch(argument -> argument.name() == null && !argument.spread());
    }

    @Nullable
    Object call(PhpFrame frame, PhpFunction function, @Nullable Object receiver) {
        if (this == PLACEHOLDER) {
            return (PhpCallable) values -> frame.admit(function.call(frame, receiver, values));
        }
        return frame.admit(function.call(frame, receiver, positional ? values(frame, function) : expanded(frame)));
    }

    private @Nullable Object[] values(PhpFrame frame, PhpFunction function) {
        @Nullable Object[] values = new Object[arguments.length];
        for (int index = 0; index < values.length; index++) {
            PhpExpression argument = arguments[index].value();
            values[index] = function.takesReference(index) && argument instanceof Assignable target
                    ? target.reference(frame)
                    : argument.evaluate(frame);
        }
        return values;
    }

    private @Nullable Object[] expanded(PhpFrame frame) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Argument argument : arguments) {
            Object value = argument.value().evaluate(frame);
            if (argument.spread()) {
                PhpArray.from(value)
                        .forEach((key, item) ->
                                values.add(key instanceof String name ? new NamedArgument(name, item) : item));
            } else {
                values.add(argument.name() == null ? value : new NamedArgument(argument.name(), value));
            }
        }
        return values.toArray();
    }
}
