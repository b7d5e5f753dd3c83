package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.PhpArrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Combines nested maps and lists without changing either side. */
final class DeepMerge {

    private DeepMerge() {}

    static Map<String, @Nullable Object> gather(Object base, Object other) {
        Map<String, @Nullable Object> merged = PhpArrays.toMap(base);
        PhpArrays.toMap(other)
                .forEach((key, value) ->
                        merged.put(key, merged.containsKey(key) ? gatherValues(merged.get(key), value) : value));
        return merged;
    }

    static Map<String, @Nullable Object> overlay(@Nullable Object base, @Nullable Object other) {
        Map<String, @Nullable Object> merged = PhpArrays.toMap(base);
        PhpArrays.toMap(other).forEach((key, value) -> {
            Object existing = merged.get(key);
            boolean nested = PhpArrays.isArray(existing) && PhpArrays.isArray(value);
            merged.put(key, nested ? PhpArrays.listIfSequential(overlay(existing, value)) : value);
        });
        return merged;
    }

    private static Object gatherValues(@Nullable Object first, @Nullable Object second) {
        if (first instanceof Map<?, ?> && second instanceof Map<?, ?>) {
            return gather(first, second);
        }
        List<@Nullable Object> values = Arr.wrap(first);
        values.addAll(Arr.wrap(second));
        return values;
    }
}
