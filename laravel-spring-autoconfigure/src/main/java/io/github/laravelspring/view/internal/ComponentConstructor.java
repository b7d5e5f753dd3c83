package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.JavaConversion;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.ComponentAttributeBag;
import io.github.laravelspring.view.ViewComponent;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;

/** Makes a component from its tag's attributes, with the container supplying the other parameters. */
final class ComponentConstructor {

    private final Application application;
    private final PhpFrame frame;
    private final TagAttributes attributes;

    /** The component, and the attributes that its constructor did not take. */
    record Made(ViewComponent component, ComponentAttributeBag attributes) {}

    ComponentConstructor(Application application, PhpFrame frame, TagAttributes attributes) {
        this.application = application;
        this.frame = frame;
        this.attributes = attributes;
    }

    /** Uses the constructor that takes the most attributes, among those that lack none. */
    Made make(Class<? extends ViewComponent> type) {
        Constructor<?> constructor = Arrays.stream(type.getDeclaredConstructors())
                .filter(candidate -> !candidate.isSynthetic())
                .min(Comparator.comparingLong((Constructor<?> candidate) -> count(candidate, this::isLacking))
                        .thenComparingLong(candidate -> -count(candidate, this::isGiven))
                        .thenComparingInt(Constructor::getParameterCount))
                .orElseThrow(() -> new PhpError(type.getName() + " has no constructor."));
        Object[] arguments = Arrays.stream(constructor.getParameters())
                .map(parameter -> argument(type, parameter))
                .toArray();
        Set<String> taken = Arrays.stream(constructor.getParameters())
                .map(Parameter::getName)
                .collect(Collectors.toSet());
        return new Made(type.cast(BeanUtils.instantiateClass(constructor, arguments)), attributes.bag(taken::contains));
    }

    private @Nullable Object argument(Class<?> component, Parameter parameter) {
        if (isLacking(parameter)) {
            throw new PhpError("The component " + component.getSimpleName() + " needs the attribute '"
                    + Str.kebab(parameter.getName()) + "'.");
        }
        ResolvableType type = ResolvableType.forType(parameter.getParameterizedType());
        if (isGiven(parameter)) {
            return JavaConversion.convert(frame, attributes.find(parameter.getName()), type);
        }
        return isOptional(parameter)
                ? JavaConversion.convert(frame, null, type)
                : application.make(parameter.getType());
    }

    private boolean isGiven(Parameter parameter) {
        return attributes.find(parameter.getName()) != PhpTypes.MISSING;
    }

    private boolean isLacking(Parameter parameter) {
        Class<?> type = parameter.getType();
        boolean isData = BeanUtils.isSimpleProperty(type)
                || type.isRecord()
                || type == Object.class
                || type.getPackageName().equals("java.util");
        return !isGiven(parameter) && !isOptional(parameter) && isData && !application.bound(type);
    }

    private static boolean isOptional(Parameter parameter) {
        return parameter.getType() == boolean.class
                || parameter.getType() == Optional.class
                || parameter.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static long count(Constructor<?> constructor, Predicate<Parameter> test) {
        return Arrays.stream(constructor.getParameters()).filter(test).count();
    }
}
