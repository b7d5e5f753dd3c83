package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.BindingResolutionException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What this thread is in the middle of making, so that a cycle is named instead of overflowing the stack. */
final class ResolutionChain {

    private static final ThreadLocal<Map<Object, Class<?>>> STEPS = ThreadLocal.withInitial(LinkedHashMap::new);

    private ResolutionChain() {}

    static <T> T resolving(Object step, Class<?> type, Supplier<? extends T> work) {
        Map<Object, Class<?>> steps = STEPS.get();
        if (steps.putIfAbsent(step, type) != null) {
            String path =
                    steps.values().stream().distinct().map(Class::getSimpleName).collect(Collectors.joining(" -> "));
            throw new BindingResolutionException(
                    "These types depend on each other in a circle: " + path + " -> " + type.getSimpleName() + ".");
        }
        try {
            return work.get();
        } finally {
            steps.remove(step);
            if (steps.isEmpty()) {
                STEPS.remove();
            }
        }
    }
}
