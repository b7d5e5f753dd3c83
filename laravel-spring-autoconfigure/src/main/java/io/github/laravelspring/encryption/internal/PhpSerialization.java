package io.github.laravelspring.encryption.internal;

import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * PHP's {@code serialize} format, for scalars and arrays alone. Objects and references are refused, so reading builds
 * nothing but plain data, in memory proportional to the input. Every failure is an {@link IllegalArgumentException}.
 */
public final class PhpSerialization {

    static final int MAX_DEPTH = 256;

    private static final Pattern INTEGER_KEY = Pattern.compile("0|-?[1-9]\\d{0,17}");

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    private PhpSerialization() {}

    public static byte[] serialize(@Nullable Object value) {
        PhpSerialization writer = new PhpSerialization();
        writer.write(value, 0);
        return writer.output.toByteArray();
    }

    /** Gives null, booleans, longs, doubles, lists, string-keyed maps and strings, or bytes where those are not UTF-8. */
    public static @Nullable Object unserialize(byte[] serialized) {
        return new SerializedReader(serialized).readAll();
    }

    private void write(@Nullable Object value, int depth) {
        if (value == null) {
            ascii("N;");
        } else if (value instanceof Boolean flag) {
            ascii(flag ? "b:1;" : "b:0;");
        } else if (value instanceof Double || value instanceof Float) {
            ascii("d:" + PhpValues.toExactText(Double.parseDouble(value.toString())) + ";");
        } else if (PhpValues.isInteger(value) && !(value instanceof BigInteger)) {
            ascii("i:" + value + ";");
        } else if (value instanceof CharSequence || value instanceof Number) {
            // Big numbers keep their digits as strings, as PHP's own libraries hold them.
            string(PhpValues.toText(value).getBytes(StandardCharsets.UTF_8));
        } else if (value instanceof byte[] bytes) {
            string(bytes);
        } else if (PhpArrays.isArray(value)) {
            array(PhpArrays.toMap(value), depth + 1);
        } else {
            throw new IllegalArgumentException(
                    "A " + value.getClass().getName()
                            + " has no form in PHP. Pass strings, numbers, booleans, lists and maps, or turn it into JSON first.");
        }
    }

    private void array(Map<String, @Nullable Object> entries, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("The value is nested more than " + MAX_DEPTH + " levels deep.");
        }
        ascii("a:" + entries.size() + ":{");
        entries.forEach((key, item) -> {
            write(INTEGER_KEY.matcher(key).matches() ? Long.valueOf(key) : key, depth);
            write(item, depth);
        });
        ascii("}");
    }

    private void string(byte[] bytes) {
        ascii("s:" + bytes.length + ":\"");
        output.writeBytes(bytes);
        ascii("\";");
    }

    private void ascii(String text) {
        output.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
    }
}
