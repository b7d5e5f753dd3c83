package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.BindingResolutionException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ReflectionUtils;

/** Builds unregistered classes and calls methods, filling their parameters from the container. */
public final class Injector {

    private static final Map<MethodKey, Optional<Method>> METHODS = new ConcurrentReferenceHashMap<>();

    private final SpringBackedApplication application;
    private final DefaultListableBeanFactory beanFactory;

    Injector(SpringBackedApplication application, DefaultListableBeanFactory beanFactory) {
        this.application = application;
        this.beanFactory = beanFactory;
    }

    /** The one instance method of this name that is nearest to the class, whatever its parameters. */
    public static Optional<Method> findMethod(Class<?> type, String name) {
        return METHODS.computeIfAbsent(new MethodKey(type, name), key -> lookUp(ClassUtils.getUserClass(type), name));
    }

    private static Optional<Method> lookUp(Class<?> type, String name) {
        List<Method> methods = List.of(ReflectionUtils.getUniqueDeclaredMethods(
                type, method -> method.getName().equals(name) && !method.isSynthetic()));
        if (methods.size() > 1
                && methods.get(0).getDeclaringClass() == methods.get(1).getDeclaringClass()) {
            throw new BindingResolutionException(
                    "%s has several methods named %s, so it is unclear which to call.".formatted(type.getName(), name));
        }
        methods.forEach(ReflectionUtils::makeAccessible);
        return methods.stream().findFirst();
    }

    @Nullable
    Object call(Object target, String name, List<?> arguments) {
        Method method = findMethod(target.getClass(), name)
                .orElseThrow(() -> new BindingResolutionException(
                        "%s has no method named %s.".formatted(target.getClass().getName(), name)));
        List<?> unused = new ArrayList<>(arguments);
        Object[] values = new Object[method.getParameterCount()];
        for (int index = 0; index < values.length; index++) {
            MethodParameter parameter = new MethodParameter(method, index);
            Object given = takeFitting(unused, parameter.getParameterType());
            values[index] = given != null ? given : resolve(parameter);
        }
        return ReflectionUtils.invokeMethod(method, target, values);
    }

    <T> T build(Class<T> type, Map<String, ?> given) {
        if (!isBuildable(type)) {
            throw new BindingResolutionException(
                    "Nothing supplies %s, and it cannot be built. Declare a bean or bind it."
                            .formatted(type.getName()));
        }
        return ResolutionChain.resolving(type, type, () -> {
            Constructor<?> constructor = constructorOf(type);
            Object instance = BeanUtils.instantiateClass(constructor, constructorArguments(constructor, given));
            if (!type.isRecord()) {
                beanFactory.autowireBean(instance);
            }
            return type.cast(beanFactory.initializeBean(
                    instance, type.getName() + AutowireCapableBeanFactory.ORIGINAL_INSTANCE_SUFFIX));
        });
    }

    /** The value of a parameter that the caller did not give. */
    public @Nullable Object resolve(MethodParameter parameter) {
        DependencyDescriptor dependency = new DependencyDescriptor(parameter, false);
        dependency.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        Class<?> type = parameter.getParameterType();
        Object value = application.swapped(type);
        if (value == null) {
            value = beanFactory.resolveDependency(dependency, null);
        }
        if (value != null || parameter.isOptional()) {
            return value;
        }
        if (type.isArray() && parameter.getExecutable().isVarArgs()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        if (!isBuildable(type)) {
            throw new BindingResolutionException("Nothing supplies the parameter \"%s\" (%s) of %s."
                    .formatted(parameter.getParameter().getName(), type.getName(), parameter.getExecutable()));
        }
        return application.make(type);
    }

    private Object[] constructorArguments(Constructor<?> constructor, Map<String, ?> given) {
        List<String> names = Arrays.stream(constructor.getParameters())
                .map(Parameter::getName)
                .toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw new BindingResolutionException("The constructor of %s has no parameter \"%s\"; it has %s."
                        .formatted(constructor.getName(), name, names));
            }
        }
        Object[] values = new Object[names.size()];
        for (int index = 0; index < values.length; index++) {
            MethodParameter parameter = new MethodParameter(constructor, index);
            values[index] = given.containsKey(names.get(index))
                    ? beanFactory
                            .getTypeConverter()
                            .convertIfNecessary(given.get(names.get(index)), parameter.getParameterType(), parameter)
                    : resolve(parameter);
        }
        return values;
    }

    private static @Nullable Object takeFitting(List<?> arguments, Class<?> type) {
        for (int index = 0; index < arguments.size(); index++) {
            if (ClassUtils.isAssignableValue(type, arguments.get(index))) {
                return arguments.remove(index);
            }
        }
        return null;
    }

    private static boolean isBuildable(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                && !type.isEnum()
                && !type.getName().startsWith("java.");
    }

    private static Constructor<?> constructorOf(Class<?> type) {
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> constructor.isAnnotationPresent(Autowired.class))
                .findFirst()
                .orElseGet(() -> BeanUtils.getResolvableConstructor(type));
    }

    private record MethodKey(Class<?> type, String name) {}
}
