package io.github.laravelspring.expression.internal.runtime;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Java method or constructor, called with PHP's arguments. A first parameter of type {@link PhpFrame} is supplied. */
final class JavaMethod {

    /** What an argument too few or too many costs: more than a parameter of type Object, so that the right count wins. */
    private static final int MISFIT = 5;

    private final Executable executable;
    private final boolean takesFrame;
    private final boolean variadic;
    private final boolean ignoresSurplus;
    private final JavaParameter[] parameters;
    private final int fixed;

    JavaMethod(Executable executable) {
        boolean isNative = executable.getDeclaringClass().isAnnotationPresent(PhpNative.class);
        this.executable = executable;
        this.takesFrame = executable.getParameterCount() > 0 && executable.getParameterTypes()[0] == PhpFrame.class;
        this.variadic = executable.isVarArgs();
        this.ignoresSurplus = isNative;
        this.parameters = Arrays.stream(executable.getParameters())
                .skip(takesFrame ? 1 : 0)
                .map(parameter -> new JavaParameter(parameter, isNative))
                .toArray(JavaParameter[]::new);
        this.fixed = variadic ? parameters.length - 1 : parameters.length;
    }

    boolean takesReference(int index) {
        return index < parameters.length && parameters[index].rawType() == PhpReference.class;
    }

    /** The arguments in the order of the parameters, with gaps for defaults; null if they do not fit. */
    @Nullable
    Object @Nullable [] arrange(@Nullable Object[] arguments) {
        int positional = 0;
        while (positional < arguments.length && !(arguments[positional] instanceof NamedArgument)) {
            positional++;
        }
        if (positional > fixed && !variadic && !ignoresSurplus) {
            return null;
        }
        if (positional == arguments.length && (positional == fixed || (positional > fixed && !variadic))) {
            return arguments;
        }
        if (variadic && !ignoresSurplus && positional == fixed + 1 && isListForVarargs(arguments[fixed])) {
            return Stream.concat(Arrays.stream(arguments, 0, fixed), PhpArray.from(arguments[fixed]).values().stream())
                    .toArray();
        }
        @Nullable Object[] arranged = Arrays.copyOf(arguments, Math.max(fixed, positional));
        Arrays.fill(arranged, positional, arranged.length, PhpTypes.MISSING);
        for (int index = positional; index < arguments.length; index++) {
            if (!(arguments[index] instanceof NamedArgument named) || !place(named, arranged)) {
                return null;
            }
        }
        for (int index = positional; index < fixed; index++) {
            if (arranged[index] == PhpTypes.MISSING && !parameters[index].isOptional()) {
                return null;
            }
        }
        return arranged;
    }

    int distance(@Nullable Object[] arranged) {
        int total = variadic ? 1 : 0;
        for (int index = 0; index < arranged.length; index++) {
            if (arranged[index] == PhpTypes.MISSING || (index >= fixed && !variadic)) {
                total += MISFIT;
            } else {
                total += JavaConversion.distance(arranged[index], parameters[Math.min(index, fixed)].rawType());
            }
        }
        return total;
    }

    @Nullable
    Object invoke(PhpFrame frame, @Nullable Object receiver, @Nullable Object[] arranged) {
        int first = takesFrame ? 1 : 0;
        @Nullable Object[] values = new Object[first + parameters.length];
        if (takesFrame) {
            values[0] = frame;
        }
        for (int index = 0; index < fixed; index++) {
            values[first + index] = convert(frame, parameters[index], arranged[index]);
        }
        if (variadic) {
            List<@Nullable Object> rest = new ArrayList<>();
            for (int index = fixed; index < arranged.length; index++) {
                rest.add(convert(frame, parameters[fixed], arranged[index]));
            }
            values[first + fixed] = JavaConversion.array(rest, parameters[fixed].rawType());
        }
        return reflectively(receiver, values);
    }

    /** The parameters, for a message. */
    String signature() {
        return Arrays.stream(parameters)
                .map(parameter -> "$" + parameter.name() + (parameter.isOptional() ? "?" : ""))
                .collect(Collectors.joining(", ", "(", variadic ? "...)" : ")"));
    }

    private boolean isListForVarargs(@Nullable Object argument) {
        return PhpTypes.isArray(argument) && parameters[fixed].rawType() != Object.class;
    }

    private boolean place(NamedArgument named, @Nullable Object[] arranged) {
        for (int index = 0; index < fixed; index++) {
            if (parameters[index].isNamed(named.name()) && arranged[index] == PhpTypes.MISSING) {
                arranged[index] = named.value();
                return true;
            }
        }
        return false;
    }

    private @Nullable Object convert(PhpFrame frame, JavaParameter parameter, @Nullable Object argument) {
        try {
            return parameter.convert(frame, argument);
        } catch (PhpError error) {
            if (error.position() != null) {
                throw error;
            }
            throw new PhpError(error.problem() + " That is the argument $" + parameter.name() + ".", error.getCause());
        }
    }

    private @Nullable Object reflectively(@Nullable Object receiver, @Nullable Object[] values) {
        try {
            return executable instanceof Method method
                    ? method.invoke(receiver, values)
                    : ((Constructor<?>) executable).newInstance(values);
        } catch (InvocationTargetException exception) {
            Throwable cause = exception.getTargetException();
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException failure ? failure : new PhpError(cause.toString(), cause);
        } catch (ReflectiveOperationException exception) {
            throw new PhpError("Cannot call " + executable + ".", exception);
        }
    }
}
