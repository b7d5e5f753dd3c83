package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import org.springframework.util.ReflectionUtils;

/** Reads what the compiler recorded about a serializable lambda or method reference. */
public final class Lambdas {

    private Lambdas() {}

    public static SerializedLambda describe(Serializable lambda) {
        Method writeReplace = ReflectionUtils.findMethod(lambda.getClass(), "writeReplace");
        if (writeReplace == null) {
            throw new IllegalArgumentException(lambda.getClass().getName() + " is not a lambda or method reference.");
        }
        ReflectionUtils.makeAccessible(writeReplace);
        return (SerializedLambda) requireNonNull(ReflectionUtils.invokeMethod(writeReplace, lambda));
    }

    /** The parameter types as written at the call site. */
    public static List<Class<?>> parameterTypes(Serializable lambda) {
        String descriptor = describe(lambda).getInstantiatedMethodType();
        return MethodType.fromMethodDescriptorString(
                        descriptor, lambda.getClass().getClassLoader())
                .parameterList();
    }
}
