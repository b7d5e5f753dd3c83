package io.github.laravelspring.session.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Laravel's own format, PHP's {@code serialize}. Each character of the payload stands for one byte. A value that holds
 * PHP objects is never built: it is carried along untouched.
 */
record PhpSessionFormat(SessionValues values) implements SessionFormat {

    /** What PHP can read stays as it is; anything else becomes the codec's text. */
    static @Nullable Object forPhp(@Nullable Object value, SessionValues values) {
        return value instanceof String || !isPlain(value) ? values.flatten(value) : value;
    }

    private static boolean isPlain(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.keySet().stream().allMatch(String.class::isInstance)
                    && map.values().stream().allMatch(PhpSessionFormat::isPlain);
        }
        if (value instanceof List<?> list) {
            return list.stream().allMatch(PhpSessionFormat::isPlain);
        }
        return value == null
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Double
                || value instanceof byte[];
    }

    @Override
    public @Nullable Map<String, @Nullable Object> read(String payload) {
        if (!payload.startsWith("a:")) {
            return null;
        }
        Map<String, @Nullable Object> session = new LinkedHashMap<>();
        try {
            SerializedText.members(payload).forEach((name, value) -> session.put(name, valueOf(name, value)));
            return session;
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return null;
        }
    }

    @Override
    public String write(Map<String, @Nullable Object> session) {
        Map<String, String> members = new LinkedHashMap<>();
        session.forEach((name, value) -> members.put(name, textOf(name, value)));
        return "a:" + SerializedText.join(members);
    }

    private @Nullable Object valueOf(String name, String serialized) {
        try {
            return name.equals(LaravelErrorBags.KEY) && LaravelErrorBags.isSerialized(serialized)
                    ? LaravelErrorBags.unserialize(serialized)
                    : values.restore(SerializedText.read(serialized));
        } catch (IllegalArgumentException holdsObjects) {
            return new PhpObject(serialized);
        }
    }

    private String textOf(String name, @Nullable Object value) {
        if (value instanceof Map<?, ?> bags && LaravelErrorBags.holdsBags(name, bags) && isPlain(bags)) {
            return LaravelErrorBags.serialize(bags);
        }
        return value instanceof PhpObject foreign ? foreign.serialized() : SerializedText.write(forPhp(value, values));
    }

    private record PhpObject(String serialized) {}
}
