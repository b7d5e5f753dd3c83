package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Str;
import org.jspecify.annotations.Nullable;

/** The methods of Laravel's {@code Str} whose arguments differ from those of {@link Str}, or that Java has no need of. */
@PhpNative
final class StrMethods {

    private StrMethods() {}

    public static String limit(
            String value,
            @PhpDefault("100") int limit,
            @PhpDefault("...") String end,
            @PhpDefault("false") boolean preserveWords) {
        if (!preserveWords || Str.width(value) <= limit) {
            return Str.limit(value, limit, end);
        }
        String kept = Str.limit(value, limit, "");
        return (value.startsWith(" ", kept.length()) ? kept : Str.beforeLast(kept, " ")) + end;
    }

    public static boolean contains(String haystack, @Nullable Object needles, @PhpDefault("false") boolean ignoreCase) {
        return PhpArray.cast(needles).texts().stream().anyMatch(needle -> Str.contains(haystack, needle, ignoreCase));
    }

    public static boolean doesntContain(
            String haystack, @Nullable Object needles, @PhpDefault("false") boolean ignoreCase) {
        return !contains(haystack, needles, ignoreCase);
    }

    public static Object replace(
            @Nullable Object search,
            @Nullable Object replace,
            @Nullable Object subject,
            @PhpDefault("true") boolean caseSensitive) {
        return caseSensitive
                ? TextFunctions.strReplace(search, replace, subject)
                : TextFunctions.strIreplace(search, replace, subject);
    }

    public static String substr(String string, long start, @Nullable Long length) {
        return MultibyteFunctions.mbSubstr(string, start, length);
    }

    public static Object position(String haystack, String needle, @PhpDefault("0") int offset) {
        return MultibyteFunctions.mbStrpos(haystack, needle, offset);
    }

    public static Object charAt(String subject, long index) {
        Object character = PhpElements.find(subject, index);
        return character instanceof String ? character : false;
    }

    public static String repeat(String string, int times) {
        return TextFunctions.strRepeat(string, times);
    }

    public static String slug(String title, @PhpDefault("-") String separator) {
        return Str.slug(title, separator);
    }

    public static @Nullable String excerpt(String text, @PhpDefault("") String phrase, @Nullable PhpArray options) {
        return Str.excerpt(
                text, phrase, (int) PhpTypes.integer(PhpArray.cast(options).getOrDefault("radius", 100L)));
    }

    public static String toBase64(String string) {
        return EncodingFunctions.base64Encode(string);
    }
}
