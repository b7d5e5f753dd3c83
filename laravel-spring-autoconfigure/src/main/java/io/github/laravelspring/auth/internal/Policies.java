package io.github.laravelspring.auth.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.Str;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Nullness;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds a subject's policy, and asks it. */
final class Policies {

    private final Application application;
    private final Map<Class<?>, Class<?>> registered = new ConcurrentHashMap<>();
    private final Map<Class<?>, Optional<Policy>> found = new ConcurrentHashMap<>();

    private final ApplicationClasses classes;

    Policies(Application application) {
        this.application = application;
        this.classes = new ApplicationClasses(application);
    }

    void register(Class<?> subject, Class<?> policy) {
        registered.put(subject, policy);
        found.clear();
    }

    /** The policy that has a method for the ability, if any. */
    Optional<Policy> find(@Nullable Object subject, String ability) {
        Class<?> type = typeOf(subject);
        if (type == null) {
            return Optional.empty();
        }
        Optional<Policy> policy = found.get(type);
        if (policy == null) {
            policy = Optional.ofNullable(classOf(type)).map(policyClass -> new Policy(application.make(policyClass)));
            found.put(type, policy);
        }
        return policy.filter(candidate -> candidate.has(ability));
    }

    /** A template names a class as text. */
    private @Nullable Class<?> typeOf(@Nullable Object subject) {
        if (subject instanceof String name) {
            return classes.find(name).orElse(null);
        }
        if (subject instanceof Class<?> type) {
            return type;
        }
        return subject == null ? null : ClassUtils.getUserClass(subject);
    }

    private @Nullable Class<?> classOf(@Nullable Class<?> subject) {
        if (subject == null || subject.getClassLoader() == null) {
            return null;
        }
        if (registered.containsKey(subject)) {
            return registered.get(subject);
        }
        String simpleName = subject.getSimpleName() + "Policy";
        return Stream.of(
                        subject.getName() + "Policy",
                        subject.getPackageName() + ".policies." + simpleName,
                        Str.beforeLast(subject.getPackageName(), ".") + ".policies." + simpleName)
                .filter(name -> ClassUtils.isPresent(name, subject.getClassLoader()))
                .findFirst()
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, subject.getClassLoader()))
                .orElseGet(() -> classOf(subject.getSuperclass()));
    }

    /** A policy's methods take the user first. One is asked about a guest only when that parameter is nullable. */
    static final class Policy {

        private static final String BEFORE = "before";

        private final Object instance;
        private final Map<String, List<Method>> methods;

        Policy(Object instance) {
            this.instance = instance;
            this.methods = Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(
                            ClassUtils.getUserClass(instance), ReflectionUtils.USER_DECLARED_METHODS))
                    .filter(method -> !Modifier.isPrivate(method.getModifiers()) && method.getParameterCount() > 0)
                    .collect(Collectors.groupingBy(Method::getName));
        }

        boolean has(String ability) {
            return !ability.equals(BEFORE) && methods.containsKey(Str.camel(ability));
        }

        @Nullable
        Object ask(@Nullable Object user, String ability, List<@Nullable Object> arguments) {
            Object early = call(BEFORE, user, List.of(ability));
            boolean aboutClass = arguments.get(0) instanceof Class<?> || arguments.get(0) instanceof String;
            return early != null
                    ? early
                    : call(Str.camel(ability), user, aboutClass ? arguments.subList(1, arguments.size()) : arguments);
        }

        private @Nullable Object call(String name, @Nullable Object user, List<? extends @Nullable Object> arguments) {
            List<@Nullable Object> values = new ArrayList<>(arguments);
            values.add(0, user);
            for (Method method : methods.getOrDefault(name, List.of())) {
                if (fits(method, values)) {
                    ReflectionUtils.makeAccessible(method);
                    return ReflectionUtils.invokeMethod(
                            method,
                            instance,
                            values.subList(0, method.getParameterCount()).toArray());
                }
            }
            return null;
        }

        private static boolean fits(Method method, List<@Nullable Object> values) {
            Parameter[] parameters = method.getParameters();
            return parameters.length <= values.size()
                    && IntStream.range(0, parameters.length)
                            .allMatch(index -> values.get(index) == null
                                    ? Nullness.forParameter(parameters[index]) == Nullness.NULLABLE
                                    : ClassUtils.isAssignableValue(parameters[index].getType(), values.get(index)));
        }
    }
}
