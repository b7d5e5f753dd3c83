package io.github.laravelspring.eloquent;

import io.github.laravelspring.events.ShouldHandleEventsAfterCommit;
import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;

/** Finds the methods of an observer that are named after events. */
final class Observers {

    private Observers() {}

    static <M extends Model<?>> Map<ModelEvent, Predicate<M>> listenersOf(Object observer, Class<M> model) {
        Map<ModelEvent, Predicate<M>> listeners = new EnumMap<>(ModelEvent.class);
        Method[] methods =
                ReflectionUtils.getUniqueDeclaredMethods(observer.getClass(), ReflectionUtils.USER_DECLARED_METHODS);
        for (ModelEvent event : ModelEvent.values()) {
            Stream.of(methods)
                    .filter(method -> method.getName().equals(event.methodName()))
                    .filter(method ->
                            method.getParameterCount() == 1 && method.getParameterTypes()[0].isAssignableFrom(model))
                    .findFirst()
                    .ifPresent(method -> listeners.put(event, listener(observer, method, event)));
        }
        Assert.isTrue(
                !listeners.isEmpty(),
                () -> observer.getClass().getName() + " observes nothing: it has no method such as created("
                        + model.getSimpleName() + ").");
        return listeners;
    }

    private static <M extends Model<?>> Predicate<M> listener(Object observer, Method method, ModelEvent event) {
        ReflectionUtils.makeAccessible(method);
        if (observer instanceof ShouldHandleEventsAfterCommit
                && !event.methodName().endsWith("ing")) {
            return model -> {
                model.getConnection().afterCommit(() -> ReflectionUtils.invokeMethod(method, observer, model));
                return true;
            };
        }
        return model -> !Boolean.FALSE.equals(ReflectionUtils.invokeMethod(method, observer, model));
    }
}
