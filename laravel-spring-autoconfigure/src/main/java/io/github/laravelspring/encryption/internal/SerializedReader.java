package io.github.laravelspring.encryption.internal;

import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one serialized value. Its messages never quote the input, which may be secret. */
final class SerializedReader {

    private static final int MAX_NUMBER_LENGTH = 400;

    private final byte[] input;
    private int position;

    SerializedReader(byte[] input) {
        this.input = input;
    }

    @Nullable
    Object readAll() {
        Object value = read(0);
        if (position < input.length) {
            throw malformed();
        }
        return value;
    }

    private @Nullable Object read(int depth) {
        char type = next();
        expect(type == 'N' ? ";" : ":");
        return switch (type) {
            case 'N' -> null;
            case 'b' -> integer(';') != 0;
            case 'i' -> integer(';');
            case 'd' -> decimal();
            case 's' -> string();
            case 'a' -> array(depth + 1);
            case 'O', 'C', 'E', 'R', 'r' ->
                throw new IllegalArgumentException("The value holds a PHP object or reference at byte " + (position - 2)
                        + "; only scalars and arrays are read.");
            default -> throw malformed();
        };
    }

    private Object array(int depth) {
        if (depth > PhpSerialization.MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "The value is nested more than " + PhpSerialization.MAX_DEPTH + " levels deep.");
        }
        int count = length();
        expect("{");
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        for (int index = 0; index < count; index++) {
            Object key = read(depth);
            if (!(key instanceof String || key instanceof Long)) {
                throw malformed();
            }
            entries.put(key.toString(), read(depth));
        }
        expect("}");
        return PhpArrays.listIfSequential(entries);
    }

    private Object string() {
        int length = length();
        expect("\"");
        int start = position;
        position += length;
        expect("\";");
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(input, start, length))
                    .toString();
        } catch (CharacterCodingException binary) {
            return Arrays.copyOfRange(input, start, start + length);
        }
    }

    private double decimal() {
        String text = until(';');
        return switch (text) {
            case "NAN" -> Double.NaN;
            case "INF" -> Double.POSITIVE_INFINITY;
            case "-INF" -> Double.NEGATIVE_INFINITY;
            default -> {
                if (!PhpValues.isNumeric(text)) {
                    throw malformed();
                }
                yield Double.parseDouble(text);
            }
        };
    }

    private int length() {
        long length = integer(':');
        if (length < 0 || length > input.length - position) {
            throw malformed();
        }
        return (int) length;
    }

    private long integer(char end) {
        try {
            return Long.parseLong(until(end));
        } catch (NumberFormatException notAnInteger) {
            throw malformed();
        }
    }

    private String until(char end) {
        int start = position;
        while (next() != end) {
            if (position - start > MAX_NUMBER_LENGTH) {
                throw malformed();
            }
        }
        return new String(input, start, position - start - 1, StandardCharsets.US_ASCII);
    }

    private void expect(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (next() != text.charAt(index)) {
                throw malformed();
            }
        }
    }

    private char next() {
        if (position >= input.length) {
            throw malformed();
        }
        return (char) input[position++];
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException("The value departs from PHP's serialized form near byte " + position + ".");
    }
}
