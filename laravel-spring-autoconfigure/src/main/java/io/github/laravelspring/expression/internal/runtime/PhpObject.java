package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.internal.DynamicAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** PHP's {@code stdClass}. */
public final class PhpObject implements DynamicAttributes {

    private final Map<String, @Nullable Object> properties = new LinkedHashMap<>();

    public PhpObject(Map<?, ?> initial) {
        initial.forEach((name, value) -> properties.put(String.valueOf(name), value));
    }

    /** {@code (object) $value}. */
    public static Object cast(@Nullable Object value) {
        return PhpTypes.isObject(value) ? value : new PhpObject(PhpArray.cast(value));
    }

    public Map<String, @Nullable Object> properties() {
        return properties;
    }

    @Override
    public boolean hasAttribute(String name) {
        return properties.containsKey(name);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return properties.get(name);
    }
}
