package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.support.Str;
import org.jspecify.annotations.Nullable;

/** PHP's {@code mb_} functions, which count characters. The encoding is always UTF-8. */
@PhpNative
final class MultibyteFunctions {

    private MultibyteFunctions() {}

    public static int mbStrlen(String string) {
        return Str.length(string);
    }

    public static int mbStrwidth(String string) {
        return Str.width(string);
    }

    public static String mbSubstr(String string, long start, @Nullable Long length) {
        int[] characters = string.codePoints().toArray();
        Slice slice = Slice.of(characters.length, start, length);
        return new String(characters, slice.start(), slice.end() - slice.start());
    }

    public static Object mbStrpos(String haystack, String needle, @PhpDefault("0") int offset) {
        int from = haystack.offsetByCodePoints(
                0, Slice.of(mbStrlen(haystack), offset, null).start());
        return characterOffset(haystack, haystack.indexOf(needle, from));
    }

    public static Object mbStripos(String haystack, String needle, @PhpDefault("0") int offset) {
        return mbStrpos(Str.lower(haystack), Str.lower(needle), offset);
    }

    public static Object mbStrrpos(String haystack, String needle) {
        return characterOffset(haystack, haystack.lastIndexOf(needle));
    }

    public static int mbSubstrCount(String haystack, String needle) {
        return Str.substrCount(haystack, needle);
    }

    public static String mbStrtoupper(String string) {
        return Str.upper(string);
    }

    public static String mbStrtolower(String string) {
        return Str.lower(string);
    }

    public static String mbUcfirst(String string) {
        return Str.ucfirst(string);
    }

    public static String mbConvertCase(String string, int mode) {
        return mode == 0 ? Str.upper(string) : mode == 1 ? Str.lower(string) : Str.title(string);
    }

    public static String mbStrPad(
            String string, int length, @PhpDefault(" ") String padString, @PhpDefault("1") int padType) {
        return TextFunctions.padded(string, length - mbStrlen(string), padString, padType);
    }

    public static String mbStrimwidth(String string, long start, int width, @PhpDefault("") String trimMarker) {
        String rest = mbSubstr(string, start, null);
        if (Str.width(rest) <= width) {
            return rest;
        }
        StringBuilder kept = new StringBuilder();
        int used = Str.width(trimMarker);
        for (String character : mbStrSplit(rest, 1).texts()) {
            used += Str.width(character);
            if (used > width) {
                break;
            }
            kept.append(character);
        }
        return kept + trimMarker;
    }

    public static PhpArray mbStrSplit(String string, @PhpDefault("1") int length) {
        if (length < 1) {
            throw new PhpError("A string cannot be split into parts shorter than one character.");
        }
        int[] characters = string.codePoints().toArray();
        PhpArray parts = new PhpArray();
        for (long start = 0; start < characters.length; start += length) {
            parts.append(new String(characters, (int) start, (int) Math.min(length, characters.length - start)));
        }
        return parts;
    }

    public static String mbChr(int codepoint) {
        return Character.toString(codepoint);
    }

    public static int mbOrd(String string) {
        return string.codePointAt(0);
    }

    private static Object characterOffset(String text, int index) {
        return ByteStrings.found(index < 0 ? -1 : text.codePointCount(0, index));
    }
}
