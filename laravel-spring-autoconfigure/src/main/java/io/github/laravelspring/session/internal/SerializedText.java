package io.github.laravelspring.session.internal;

import io.github.laravelspring.encryption.internal.PhpSerialization;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Takes PHP's serialized arrays and objects apart and puts them together, without building what they hold. Each
 * character stands for one byte. Malformed text throws an IllegalArgumentException or an IndexOutOfBoundsException.
 */
final class SerializedText {

    private static final int MAX_DEPTH = 256;

    private SerializedText() {}

    /** The members of an array or object, each still serialized. */
    static Map<String, String> members(String text) {
        Map<String, String> members = new LinkedHashMap<>();
        int position = after(text, '{', 0);
        while (text.charAt(position) != '}') {
            int keyEnd = endOfValue(text, position, 0);
            int valueEnd = endOfValue(text, keyEnd, 0);
            members.put(String.valueOf(read(text.substring(position, keyEnd))), text.substring(keyEnd, valueEnd));
            position = valueEnd;
        }
        return members;
    }

    /** The count and the braces around serialized members, as they end an array or object. */
    static String join(Map<String, String> members) {
        StringBuilder text = new StringBuilder(members.size() + ":{");
        members.forEach((name, value) -> text.append(write(name)).append(value));
        return text.append('}').toString();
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

    static @Nullable Object read(String serialized) {
        return PhpSerialization.unserialize(serialized.getBytes(StandardCharsets.ISO_8859_1));
    }

    static String write(@Nullable Object value) {
        return new String(PhpSerialization.serialize(value), StandardCharsets.ISO_8859_1);
    }
}
