package io.github.laravelspring.events.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;

/** A listener's method. Its first parameter is the event, and the others come from the container. */
public record ListenerMethod(Class<?> listener, Method method) {

    /** Annotations such as {@code @EventListener} and {@code @RabbitListener} mean that something else calls a method. */
    private static final Pattern CLAIMING_ANNOTATION =
            Pattern.compile(".*(Listeners?|Handler|Mapping|Activator|Subscribe)");

    /** The overload of this name that fits the event best. */
    public static ListenerMethod find(Class<?> listener, String name, Class<?> event) {
        return candidates(listener)
                .filter(found ->
                        found.method().getName().equals(name) && found.event().isAssignableFrom(event))
                .reduce((first, second) -> first.event().isAssignableFrom(second.event()) ? second : first)
                .orElseThrow(() -> new MisconfigurationException(
                        "%s has no method %s that takes a %s."
                                .formatted(listener.getName(), name, event.getSimpleName()),
                        "Add one that is not private, with the event as its first parameter."));
    }

    /** The methods whose names start with "handle", other than those that Spring already calls. */
    static List<ListenerMethod> handlersOf(Class<?> listener) {
        return candidates(listener)
                .filter(found -> found.method().getName().startsWith("handle"))
                .filter(found ->
                        !found.event().isPrimitive() && !found.event().getName().startsWith("java."))
                .filter(found -> !isClaimed(found.method()) && !isClaimed(listener))
                .sorted(Comparator.comparing(found -> found.method().toString()))
                .toList();
    }

    Class<?> event() {
        return method.getParameterTypes()[0];
    }

    /** Says whether later listeners should still hear of the event. A parameter that one of the extras fits gets that. */
    public boolean invoke(Application application, Object instance, Object event, Object... extras) {
        Class<?>[] types = method.getParameterTypes();
        Object[] arguments = new Object[types.length];
        arguments[0] = event;
        for (int index = 1; index < types.length; index++) {
            Class<?> type = types[index];
            arguments[index] =
                    Stream.of(extras).filter(type::isInstance).findFirst().orElseGet(() -> application.make(type));
        }
        Method invocable = AopUtils.selectInvocableMethod(method, instance.getClass());
        ReflectionUtils.makeAccessible(invocable);
        return !Boolean.FALSE.equals(ReflectionUtils.invokeMethod(invocable, instance, arguments));
    }

    private static Stream<ListenerMethod> candidates(Class<?> listener) {
        return Stream.of(ReflectionUtils.getUniqueDeclaredMethods(listener, ReflectionUtils.USER_DECLARED_METHODS))
                .filter(method -> method.getParameterCount() > 0
                        && (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0)
                .map(method -> new ListenerMethod(listener, method));
    }

    private static boolean isClaimed(AnnotatedElement element) {
        return MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                .anyMatch(annotation -> CLAIMING_ANNOTATION
                        .matcher(annotation.getType().getSimpleName())
                        .matches());
    }
}
