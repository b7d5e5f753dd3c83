package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.PhpDates;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** PHP's {@code json_encode}. Java objects take the shape that Jackson gives them. */
public final class PhpJson {

    public static final int HEX_TAG = 1;
    public static final int HEX_AMP = 2;
    public static final int HEX_APOS = 4;
    public static final int HEX_QUOT = 8;
    public static final int FORCE_OBJECT = 16;
    public static final int NUMERIC_CHECK = 32;
    public static final int UNESCAPED_SLASHES = 64;
    public static final int PRETTY_PRINT = 128;
    public static final int UNESCAPED_UNICODE = 256;
    public static final int PRESERVE_ZERO_FRACTION = 1024;

    /** The flags that make JSON safe inside a script element or a single-quoted attribute. */
    public static final int HTML_SAFE = HEX_TAG | HEX_AMP | HEX_APOS | HEX_QUOT;

    private static final int MAX_DEPTH = 512;
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final StringBuilder json = new StringBuilder();
    private final int flags;

    private PhpJson(int flags) {
        this.flags = flags;
    }

    public static String encode(@Nullable Object value, int flags) {
        PhpJson writer = new PhpJson(flags);
        writer.value(value, 0);
        return writer.json.toString();
    }

    private void value(@Nullable Object value, int depth) {
        if (depth > MAX_DEPTH) {
            throw new PhpError("The value is nested more than " + MAX_DEPTH + " deep to be written as JSON.");
        } else if (value == null || value instanceof Boolean) {
            json.append(value);
        } else if (value instanceof Number number) {
            number(number);
        } else if (value instanceof String text && has(NUMERIC_CHECK) && PhpValues.isNumeric(text)) {
            number(PhpTypes.number(text));
        } else if (value instanceof CharSequence text) {
            string(text.toString());
        } else if (value instanceof PhpObject object) {
            container(PhpArray.from(object), true, depth);
        } else if (PhpArrays.isArray(value)) {
            PhpArray array = PhpArray.from(value);
            container(array, has(FORCE_OBJECT) || !array.isList(), depth);
        } else {
            value(plain(value), depth);
        }
    }

    private static @Nullable Object plain(Object value) {
        if (PhpTypes.isDate(value.getClass()) && !(value instanceof LocalDate || value instanceof LocalDateTime)) {
            return TIMESTAMP.format(PhpDates.from(value, ZoneOffset.UTC).orElseThrow());
        }
        if (value instanceof PhpCallable || !PhpSandbox.allowsByDefault(value.getClass())) {
            return new PhpObject(Map.of());
        }
        return JsonMapper.shared().readValue(JsonMapper.shared().writeValueAsString(value), Object.class);
    }

    private void number(Number number) {
        if (!(number instanceof Double || number instanceof Float)) {
            json.append(PhpValues.toText(number));
            return;
        }
        if (!Double.isFinite(number.doubleValue())) {
            throw new PhpError("INF and NAN cannot be written as JSON.");
        }
        String text =
                PhpValues.toExactText(Double.parseDouble(number.toString())).replace('E', 'e');
        json.append(text).append(has(PRESERVE_ZERO_FRACTION) && !text.contains(".") ? ".0" : "");
    }

    private void container(PhpArray items, boolean keyed, int depth) {
        json.append(keyed ? '{' : '[');
        String separator = "";
        for (Map.Entry<Object, @Nullable Object> item : items.entrySet()) {
            json.append(separator);
            separator = ",";
            newLine(depth + 1);
            if (keyed) {
                string(item.getKey().toString());
                json.append(has(PRETTY_PRINT) ? ": " : ":");
            }
            value(item.getValue(), depth + 1);
            PhpTypes.checkedLength(json.length());
        }
        if (!items.isEmpty()) {
            newLine(depth);
        }
        json.append(keyed ? '}' : ']');
    }

    private void newLine(int depth) {
        if (has(PRETTY_PRINT)) {
            json.append('\n').append("    ".repeat(depth));
        }
    }

    private void string(String text) {
        json.append('"');
        for (int index = 0; index < text.length(); index++) {
            character(text.charAt(index));
        }
        json.append('"');
    }

    private void character(char character) {
        int markup = "<>&'\"".indexOf(character);
        int escape = "\"\\\b\f\n\r\t/".indexOf(character);
        boolean separatesLines = character == '\u2028' || character == '\u2029';
        if (markup >= 0 && has(markup == 0 ? HEX_TAG : 1 << (markup - 1))) {
            json.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(character));
        } else if (escape >= 0 && !(character == '/' && has(UNESCAPED_SLASHES))) {
            json.append('\\').append("\"\\bfnrt/".charAt(escape));
        } else if (character < ' ' || separatesLines || (character >= 0x80 && !has(UNESCAPED_UNICODE))) {
            json.append("\\u").append(HexFormat.of().toHexDigits(character));
        } else {
            json.append(character);
        }
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
