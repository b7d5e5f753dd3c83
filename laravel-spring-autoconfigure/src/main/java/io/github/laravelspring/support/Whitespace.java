package io.github.laravelspring.support;

import java.util.function.IntPredicate;

/** Trims white space, counting as such the invisible characters that come with pasted text. */
final class Whitespace {

    private static final String INVISIBLE = "\0\u0085\u00AD\u180E\u200B\u200E\u200F\u2060\u3164\u1160\uFEFF";

    private Whitespace() {}

    static boolean isBlank(int character) {
        if (character > ' ' && character < 0x7F) {
            return false;
        }
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || INVISIBLE.indexOf(character) >= 0;
    }

    static IntPredicate anyOf(String characters) {
        return character -> characters.indexOf(character) >= 0;
    }

    static String trimStart(String value, IntPredicate unwanted) {
        int start = 0;
        while (start < value.length() && unwanted.test(value.codePointAt(start))) {
            start = value.offsetByCodePoints(start, 1);
        }
        return value.substring(start);
    }

    static String trimEnd(String value, IntPredicate unwanted) {
        int end = value.length();
        while (end > 0 && unwanted.test(value.codePointBefore(end))) {
            end = value.offsetByCodePoints(end, -1);
        }
        return value.substring(0, end);
    }

    static String squish(String value) {
        return Str.trim(value).replaceAll("(?U)[\\s\\x{3164}\\x{1160}]+", " ");
    }
}
