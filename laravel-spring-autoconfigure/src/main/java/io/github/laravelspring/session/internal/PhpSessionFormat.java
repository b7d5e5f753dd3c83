package io.github.laravelspring.session.internal;

import io.github.laravelspring.encryption.internal.PhpSerialization;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Laravel's own format, PHP's {@code serialize}. Each character of the payload stands for one byte. A value that holds
 * PHP objects is never built: it is carried along untouched.
 */
record PhpSessionFormat(SessionValues values) implements SessionFormat {

    private static final int MAX_DEPTH = 256;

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
        Map<String, @Nullable Object> session = new LinkedHashMap<>();
        try {
            int position = payload.indexOf('{') + 1;
            while (payload.startsWith("a:") && payload.charAt(position) != '}') {
                int keyEnd = endOfValue(payload, position, 0);
                int valueEnd = endOfValue(payload, keyEnd, 0);
                session.put(
                        String.valueOf(unserialize(payload.substring(position, keyEnd))),
                        valueOf(payload.substring(keyEnd, valueEnd)));
                position = valueEnd;
            }
            return payload.startsWith("a:") ? session : null;
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return null;
        }
    }

    @Override
    public String write(Map<String, @Nullable Object> session) {
        StringBuilder payload = new StringBuilder("a:" + session.size() + ":{");
        session.forEach((name, value) -> payload.append(serialize(name))
                .append(value instanceof PhpObject foreign ? foreign.serialized() : serialize(forPhp(value, values))));
        return payload.append('}').toString();
    }

    private @Nullable Object valueOf(String serialized) {
        try {
            return values.restore(unserialize(serialized));
        } catch (IllegalArgumentException holdsObjects) {
            return new PhpObject(serialized);
        }
    }

    private static int endOfValue(String text, int start, int depth) {
        Assert.isTrue(depth < MAX_DEPTH, "The session is nested too deeply.");
        return switch (text.charAt(start)) {
            case 'N', 'b', 'i', 'd', 'r', 'R' -> after(text, ';', start);
            case 's', 'E' -> endOfCounted(text, start + 2) + 1;
            case 'C' -> endOfCounted(text, endOfCounted(text, start + 2) + 1);
            case 'a' -> endOfMembers(text, start, depth);
            case 'O' -> endOfMembers(text, endOfCounted(text, start + 2), depth);
            default -> throw new IllegalArgumentException("The session is not in PHP's format.");
        };
    }

    /** Steps over a length, a colon, and that many bytes between two delimiters. */
    private static int endOfCounted(String text, int start) {
        int content = after(text, ':', start);
        int length = Integer.parseInt(text.substring(start, content - 1));
        Assert.isTrue(length >= 0 && length < text.length(), "A length in the session is wrong.");
        return content + length + 2;
    }

    private static int endOfMembers(String text, int start, int depth) {
        int position = after(text, '{', start);
        while (text.charAt(position) != '}') {
            position = endOfValue(text, position, depth + 1);
        }
        return position + 1;
    }

    private static int after(String text, char delimiter, int start) {
        int index = text.indexOf(delimiter, start);
        Assert.isTrue(index >= 0, "The session is cut short.");
        return index + 1;
    }

    private static @Nullable Object unserialize(String serialized) {
        return PhpSerialization.unserialize(serialized.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String serialize(@Nullable Object value) {
        return new String(PhpSerialization.serialize(value), StandardCharsets.ISO_8859_1);
    }

    private record PhpObject(String serialized) {}
}
