package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Arr;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Compares keys that may have come as different types: 7, 7L and "7" are one key. */
final class Keys {

    private Keys() {}

    static String text(Object key) {
        Object stored = ModelRegistry.values().toStored(key);
        return stored instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(stored);
    }

    static boolean same(@Nullable Object first, @Nullable Object second) {
        return first != null && second != null && text(first).equals(text(second));
    }

    /** The keys of one or several models or keys, without repeats. */
    static List<Object> of(Object modelsOrKeys) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (Object item : Arr.flatten(Arr.wrap(modelsOrKeys))) {
            Object key = item instanceof Model<?> model ? model.getKey() : item;
            Assert.notNull(key, () -> "Expected keys or saved models, but found " + item + ".");
            keys.putIfAbsent(text(key), key);
        }
        return List.copyOf(keys.values());
    }
}
