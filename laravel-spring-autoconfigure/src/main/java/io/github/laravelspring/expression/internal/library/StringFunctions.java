package io.github.laravelspring.expression.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpOperator;
import io.github.laravelspring.expression.internal.runtime.PhpPatterns;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** PHP's functions that measure, search, compare and cut strings, by bytes. */
@PhpNative
final class StringFunctions {

    private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z'-]*+");
    private static final Pattern VERSION_PART = Pattern.compile("\\d+|[A-Za-z]+");
    private static final List<String> VERSION_STAGES = List.of("dev", "a", "b", "rc", "#", "p");

    private StringFunctions() {}

    public static int strlen(String string) {
        return string.getBytes(UTF_8).length;
    }

    public static String substr(String string, long offset, @Nullable Long length) {
        String bytes = ByteStrings.bytes(string);
        Slice slice = Slice.of(bytes.length(), offset, length);
        return ByteStrings.text(bytes.substring(slice.start(), slice.end()));
    }

    public static Object strpos(String haystack, String needle, @PhpDefault("0") int offset) {
        String bytes = ByteStrings.bytes(haystack);
        return ByteStrings.found(
                bytes.indexOf(ByteStrings.bytes(needle), offset < 0 ? bytes.length() + offset : offset));
    }

    public static Object stripos(String haystack, String needle, @PhpDefault("0") int offset) {
        return strpos(TextFunctions.strtolower(haystack), TextFunctions.strtolower(needle), offset);
    }

    public static Object strrpos(String haystack, String needle, @PhpDefault("0") int offset) {
        String bytes = ByteStrings.bytes(haystack);
        int index = bytes.lastIndexOf(ByteStrings.bytes(needle), bytes.length() + Math.min(offset, 0));
        return ByteStrings.found(index < offset ? -1 : index);
    }

    public static Object strripos(String haystack, String needle, @PhpDefault("0") int offset) {
        return strrpos(TextFunctions.strtolower(haystack), TextFunctions.strtolower(needle), offset);
    }

    public static Object strstr(String haystack, String needle, @PhpDefault("false") boolean beforeNeedle) {
        return part(haystack, haystack.indexOf(needle), beforeNeedle);
    }

    public static Object stristr(String haystack, String needle, @PhpDefault("false") boolean beforeNeedle) {
        return part(
                haystack, TextFunctions.strtolower(haystack).indexOf(TextFunctions.strtolower(needle)), beforeNeedle);
    }

    public static Object strrchr(String haystack, String needle) {
        return part(haystack, haystack.lastIndexOf(Str.take(needle, 1)), false);
    }

    public static boolean strContains(String haystack, String needle) {
        return haystack.contains(needle);
    }

    public static boolean strStartsWith(String haystack, String needle) {
        return haystack.startsWith(needle);
    }

    public static boolean strEndsWith(String haystack, String needle) {
        return haystack.endsWith(needle);
    }

    public static int substrCount(String haystack, String needle, @PhpDefault("0") long offset, @Nullable Long length) {
        return StringUtils.countOccurrencesOf(substr(haystack, offset, length), needle);
    }

    public static Object strWordCount(String string, @PhpDefault("0") int format) {
        PhpArray words = new PhpArray();
        WORD.matcher(ByteStrings.bytes(string))
                .results()
                .forEach(word -> words.set(format == 2 ? word.start() : words.size(), word.group()));
        return format == 0 ? words.size() : words;
    }

    public static int strcmp(String first, String second) {
        return Integer.signum(ByteStrings.bytes(first).compareTo(ByteStrings.bytes(second)));
    }

    public static int strcasecmp(String first, String second) {
        return strcmp(TextFunctions.strtolower(first), TextFunctions.strtolower(second));
    }

    public static int strncmp(String first, String second, long length) {
        return strcmp(substr(first, 0, length), substr(second, 0, length));
    }

    /** Compares runs of digits by their value. */
    public static int strnatcmp(String first, String second) {
        return strcmp(sortableNumbers(first), sortableNumbers(second));
    }

    public static int strnatcasecmp(String first, String second) {
        return strnatcmp(TextFunctions.strtolower(first), TextFunctions.strtolower(second));
    }

    public static Object versionCompare(String first, String second, @Nullable String operator) {
        long order = Integer.signum(Arrays.compare(versionRanks(first), versionRanks(second)));
        if (operator == null) {
            return order;
        }
        String symbol = Map.of("lt", "<", "le", "<=", "gt", ">", "ge", ">=", "eq", "==", "ne", "!=")
                .getOrDefault(operator, operator);
        return PhpOperator.of(symbol).apply(order, 0L);
    }

    public static PhpArray explode(String separator, String string, @Nullable Integer limit) {
        if (separator.isEmpty()) {
            throw new PhpError("The separator of explode() cannot be empty.");
        }
        boolean dropsLast = limit != null && limit < 0;
        int most = limit == null || dropsLast ? -1 : Math.max(limit, 1);
        List<String> parts = Arrays.asList(string.split(Pattern.quote(separator), most));
        return PhpArray.ofValues(
                limit != null && limit < 0 ? parts.subList(0, Math.max(0, parts.size() + limit)) : parts);
    }

    public static String implode(@Nullable Object separator, @Nullable Object array) {
        boolean alone = PhpTypes.isIterable(separator);
        return String.join(
                PhpTypes.text(alone ? array : separator),
                PhpArray.from(alone ? separator : array).texts());
    }

    public static PhpArray strSplit(String string, @PhpDefault("1") int length) {
        return MultibyteFunctions.mbStrSplit(ByteStrings.bytes(string), length)
                .map((part, index) -> ByteStrings.text(PhpTypes.text(part)));
    }

    public static int ord(String character) {
        return character.isEmpty() ? 0 : ByteStrings.bytes(character).charAt(0);
    }

    public static String chr(int codepoint) {
        return ByteStrings.text(Character.toString(codepoint & 0xFF));
    }

    public static boolean ctypeDigit(String text) {
        return text.matches("\\d+");
    }

    public static boolean ctypeAlpha(String text) {
        return text.matches("\\p{Alpha}+");
    }

    public static boolean ctypeAlnum(String text) {
        return text.matches("\\p{Alnum}+");
    }

    public static boolean ctypeUpper(String text) {
        return text.matches("\\p{Upper}+");
    }

    public static boolean ctypeLower(String text) {
        return text.matches("\\p{Lower}+");
    }

    public static boolean ctypeSpace(String text) {
        return text.matches("\\s+");
    }

    private static Object part(String text, int index, boolean before) {
        if (index < 0) {
            return false;
        }
        return before ? text.substring(0, index) : text.substring(index);
    }

    private static String sortableNumbers(String text) {
        return PhpPatterns.compile("/\\d+/").matcher(text).replaceAll(digits -> Str.padLeft(digits.group(), 24, "0"));
    }

    /** A stage such as {@code beta} ranks below the end of the version, and that below any number. */
    private static long[] versionRanks(String version) {
        LongStream ranks = VERSION_PART
                .matcher(Str.lower(version))
                .results()
                .map(MatchResult::group)
                .mapToLong(part -> {
                    if (ctypeDigit(part)) {
                        return PhpTypes.integer(part);
                    }
                    return IntStream.range(0, VERSION_STAGES.size())
                                    .filter(stage -> part.startsWith(VERSION_STAGES.get(stage)))
                                    .findFirst()
                                    .orElse(-1)
                            - 5L;
                });
        return LongStream.concat(ranks, LongStream.of(-1)).toArray();
    }
}
