package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.internal.EnumValues;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** What the rules need to know about a value of any type. */
public final class InputValues {

    /** Nothing nested deeper is compared, hashed or turned into records. */
    static final int MAX_DEPTH = 128;

    /** The most characters, and the largest exponent, of a number that is calculated with. */
    private static final int MAX_DIGITS = 1_000;

    private static final Set<String> ACCEPTED = Set.of("yes", "on", "1", "true");
    private static final Set<String> DECLINED = Set.of("no", "off", "0", "false");

    private InputValues() {}

    /** Java's other kinds of text become strings, and a file input that was left empty becomes null. */
    static @Nullable Object normalize(@Nullable Object value) {
        if (isPlain(value)) {
            return value;
        }
        boolean textual = value instanceof CharSequence
                || value instanceof Character
                || value instanceof UUID
                || value instanceof URI
                || value instanceof ZoneId;
        return textual ? String.valueOf(value) : withoutEmptyUpload(value);
    }

    static @Nullable Object withoutEmptyUpload(@Nullable Object value) {
        if (isPlain(value)) {
            return value;
        }
        boolean unchosen = value instanceof MultipartFile file
                && file.isEmpty()
                && !StringUtils.hasLength(file.getOriginalFilename());
        return unchosen ? null : value;
    }

    /** A scalar as PHP would print it, or null for a list, map, file or other object. */
    public static @Nullable String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Enum<?> constant) {
            return EnumValues.valueOf(constant).toString();
        }
        return value == null || value instanceof Number || value instanceof Boolean ? PhpValues.toText(value) : null;
    }

    /** Like {@link #text}, for strings and numbers alone. */
    static @Nullable String textOrNumber(@Nullable Object value) {
        return value instanceof String || value instanceof Number ? PhpValues.toText(value) : null;
    }

    static boolean isBlank(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character > ' ' || " \t\n\r\0\u000B".indexOf(character) < 0) {
                return false;
            }
        }
        return true;
    }

    public static boolean isFilled(@Nullable Object value) {
        if (value instanceof String text) {
            return !isBlank(text);
        }
        return PhpArrays.isArray(value) ? PhpArrays.size(value) > 0 : value != null;
    }

    public static boolean isAccepted(@Nullable Object value) {
        return isOneOf(ACCEPTED, value);
    }

    static boolean isDeclined(@Nullable Object value) {
        return isOneOf(DECLINED, value);
    }

    /** The value of a number or numeric string, or null for anything else and for one too long to calculate with. */
    static @Nullable BigDecimal number(@Nullable Object value) {
        if (value instanceof Integer || value instanceof Long) {
            return BigDecimal.valueOf(((Number) value).longValue());
        }
        String text = textOrNumber(value);
        if (text == null || text.length() > MAX_DIGITS || !PhpValues.isNumeric(text)) {
            return null;
        }
        try {
            BigDecimal number = new BigDecimal(text.strip());
            return Math.abs((long) number.scale()) <= MAX_DIGITS ? number : null;
        } catch (NumberFormatException exponentOverflow) {
            return null;
        }
    }

    /** The value as PHP's integer filter reads it: no fraction, exponent or leading zero, and within 64 bits. */
    static @Nullable Long integer(@Nullable Object value) {
        if (value instanceof Integer || value instanceof Long) {
            return ((Number) value).longValue();
        }
        String text = Objects.toString(text(value), "").trim();
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        boolean padded = text.length() > start + 1 && text.charAt(start) == '0';
        if (padded || text.length() == start || text.length() > 20 || !isDigits(text.substring(start))) {
            return null;
        }
        return text.length() < 19 || new BigInteger(text).bitLength() < Long.SIZE ? Long.valueOf(text) : null;
    }

    static boolean isDigits(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < '0' || text.charAt(index) > '9') {
                return false;
            }
        }
        return true;
    }

    static boolean isTooDeep(@Nullable Object value) {
        return isDeeperThan(MAX_DEPTH, value);
    }

    /** What most input is. Testing for these classes is much quicker than a failing test for an interface. */
    @Contract("null -> true")
    private static boolean isPlain(@Nullable Object value) {
        return value == null || value instanceof String || value instanceof Number || value instanceof Boolean;
    }

    private static boolean isDeeperThan(int depth, @Nullable Object value) {
        return PhpArrays.isArray(value)
                && (depth == 0 || PhpArrays.values(value).stream().anyMatch(item -> isDeeperThan(depth - 1, item)));
    }

    private static boolean isOneOf(Set<String> words, @Nullable Object value) {
        boolean eligible = value instanceof String || value instanceof Boolean || PhpValues.isInteger(value);
        return eligible && words.contains(String.valueOf(value));
    }
}
