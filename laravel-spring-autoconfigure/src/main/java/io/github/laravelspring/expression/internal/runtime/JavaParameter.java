package io.github.laravelspring.expression.internal.runtime;

import java.lang.reflect.Parameter;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** One parameter of a Java method that PHP code calls. */
final class JavaParameter {

    private final String name;
    private final ResolvableType type;
    private final Class<?> rawType;
    private final @Nullable String fallback;
    private final boolean nullable;

    /** The class whose instances need no conversion. */
    private final Class<?> direct;

    JavaParameter(Parameter parameter, boolean takesPhpValues) {
        ResolvableType declared = ResolvableType.forType(parameter.getParameterizedType());
        PhpDefault annotation = parameter.getAnnotation(PhpDefault.class);
        this.name = parameter.getName();
        this.type = parameter.isVarArgs() ? declared.getComponentType() : declared;
        this.rawType = type.toClass();
        this.fallback = annotation == null ? null : annotation.value();
        this.nullable = !parameter.isVarArgs() && parameter.getAnnotatedType().isAnnotationPresent(Nullable.class);
        boolean converted = (rawType == Object.class && !takesPhpValues) || rawType == Map.class || type.hasGenerics();
        this.direct = converted ? Void.class : ClassUtils.resolvePrimitiveIfNecessary(rawType);
    }

    String name() {
        return name;
    }

    Class<?> rawType() {
        return rawType;
    }

    boolean isOptional() {
        return nullable || fallback != null;
    }

    boolean isNamed(String candidate) {
        return name.equalsIgnoreCase(candidate.replace("_", ""));
    }

    /** The Java value for an argument, or for {@link PhpTypes#MISSING} the default. */
    @Nullable
    Object convert(PhpFrame frame, @Nullable Object argument) {
        if (argument == PhpTypes.MISSING || (argument == null && fallback != null && rawType.isPrimitive())) {
            return rawType == boolean.class
                    ? Boolean.valueOf(fallback)
                    : fallback == null ? null : convert(frame, fallback);
        }
        if (direct.isInstance(argument) || (argument == null && nullable)) {
            return argument;
        }
        if (argument == null && (rawType == String.class || rawType == CharSequence.class)) {
            return "";
        }
        if (argument == null
                && (rawType == PhpArray.class || rawType == PhpCallable.class || rawType == Number.class)) {
            return rawType == Number.class ? Long.valueOf(0) : PhpArray.from(null);
        }
        return JavaConversion.convert(
                frame, argument instanceof PhpReference reference ? reference.get() : argument, type);
    }
}
