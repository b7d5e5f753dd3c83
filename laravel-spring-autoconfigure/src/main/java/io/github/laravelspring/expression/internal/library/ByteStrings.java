package io.github.laravelspring.expression.internal.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;

/** PHP's plain string functions count the bytes of UTF-8. They work here on strings that hold one byte a character. */
final class ByteStrings {

    private ByteStrings() {}

    static String bytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    /** A character that was cut in two becomes U+FFFD. */
    static String text(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), UTF_8);
    }

    /** PHP's result of a search: the offset, or false. */
    static Object found(int index) {
        return index < 0 ? false : Long.valueOf(index);
    }

    /** The pattern, repeated and cut to the length. */
    static String fill(String pattern, int length) {
        if (pattern.isEmpty()) {
            throw new PhpError("The padding cannot be empty.");
        }
        return length <= 0
                ? ""
                : pattern.repeat(PhpTypes.checkedLength(length) / pattern.length() + 1)
                        .substring(0, length);
    }
}
