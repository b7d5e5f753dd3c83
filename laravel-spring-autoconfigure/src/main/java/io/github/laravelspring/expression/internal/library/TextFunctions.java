package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PHP's functions that make one string of another. Those for case change only ASCII letters. */
@PhpNative
final class TextFunctions {

    static final int PAD_LEFT = 0;
    static final int PAD_BOTH = 2;

    private static final String WHITE_SPACE = " \t\n\r\0\013";
    private static final Pattern LINE_END = Pattern.compile("\r\n|\n\r|\n|\r");
    private static final Pattern CHARACTER_RANGE = Pattern.compile("(.)\\.\\.(.)");

    private TextFunctions() {}

    public static String strtolower(String string) {
        return shifted(string, 'A', 'a');
    }

    public static String strtoupper(String string) {
        return shifted(string, 'a', 'A');
    }

    public static String ucfirst(String string) {
        return string.isEmpty() ? "" : strtoupper(string.substring(0, 1)) + string.substring(1);
    }

    public static String lcfirst(String string) {
        return string.isEmpty() ? "" : strtolower(string.substring(0, 1)) + string.substring(1);
    }

    public static String ucwords(String string, @PhpDefault(" \t\r\n\f\013") String separators) {
        StringBuilder words = new StringBuilder(strtoupper(string));
        for (int index = 1; index < string.length(); index++) {
            if (separators.indexOf(string.charAt(index - 1)) < 0) {
                words.setCharAt(index, string.charAt(index));
            }
        }
        return words.toString();
    }

    public static String trim(String string, @PhpDefault(WHITE_SPACE) String characters) {
        return ltrim(rtrim(string, characters), characters);
    }

    public static String ltrim(String string, @PhpDefault(WHITE_SPACE) String characters) {
        String trimmed = withRanges(characters);
        int start = 0;
        while (start < string.length() && trimmed.indexOf(string.charAt(start)) >= 0) {
            start++;
        }
        return string.substring(start);
    }

    public static String rtrim(String string, @PhpDefault(WHITE_SPACE) String characters) {
        String trimmed = withRanges(characters);
        int end = string.length();
        while (end > 0 && trimmed.indexOf(string.charAt(end - 1)) >= 0) {
            end--;
        }
        return string.substring(0, end);
    }

    public static String strRepeat(String string, int times) {
        PhpTypes.checkedLength((double) string.length() * times);
        return string.repeat(times);
    }

    public static String strPad(
            String string, int length, @PhpDefault(" ") String padString, @PhpDefault("1") int padType) {
        return ByteStrings.text(padded(
                ByteStrings.bytes(string),
                length - StringFunctions.strlen(string),
                ByteStrings.bytes(padString),
                padType));
    }

    public static String strrev(String string) {
        return ByteStrings.text(
                new StringBuilder(ByteStrings.bytes(string)).reverse().toString());
    }

    public static String nl2br(String string, @PhpDefault("true") boolean useXhtml) {
        return LINE_END.matcher(string).replaceAll(useXhtml ? "<br />$0" : "<br>$0");
    }

    public static Object strReplace(@Nullable Object search, @Nullable Object replace, @Nullable Object subject) {
        return replaceEach(
                search, replace, subject, (text, from, to) -> from.isEmpty() ? text : text.replace(from, to));
    }

    public static Object strIreplace(@Nullable Object search, @Nullable Object replace, @Nullable Object subject) {
        return replaceEach(
                search,
                replace,
                subject,
                (text, from, to) -> from.isEmpty()
                        ? text
                        : Pattern.compile(from, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                                .matcher(text)
                                .replaceAll(Matcher.quoteReplacement(to)));
    }

    public static String substrReplace(String string, String replace, long offset, @Nullable Long length) {
        String bytes = ByteStrings.bytes(string);
        Slice slice = Slice.of(bytes.length(), offset, length);
        return ByteStrings.text(
                bytes.substring(0, slice.start()) + ByteStrings.bytes(replace) + bytes.substring(slice.end()));
    }

    public static String strtr(String string, @Nullable Object from, @Nullable String to) {
        Map<String, String> pairs = new HashMap<>();
        if (to == null) {
            PhpArray.from(from).forEach((key, value) -> pairs.put(key.toString(), PhpTypes.text(value)));
        } else {
            String characters = PhpTypes.text(from);
            for (int index = 0; index < Math.min(characters.length(), to.length()); index++) {
                pairs.put(characters.substring(index, index + 1), to.substring(index, index + 1));
            }
        }
        return Str.swap(pairs, string);
    }

    public static String wordwrap(
            String string,
            @PhpDefault("75") int width,
            @PhpDefault("\n") String lineBreak,
            @PhpDefault("false") boolean cutLongWords) {
        if (lineBreak.isEmpty() || (cutLongWords && width < 1)) {
            throw new PhpError("wordwrap() needs a line break, and a width to cut words at.");
        }
        String separator = ByteStrings.bytes(lineBreak);
        return ByteStrings.text(Arrays.stream(ByteStrings.bytes(string).split(Pattern.quote(separator), -1))
                .flatMap(line -> wrapped(line, Math.max(width, 0), cutLongWords).stream())
                .collect(Collectors.joining(separator)));
    }

    public static String chunkSplit(String string, @PhpDefault("76") int length, @PhpDefault("\r\n") String separator) {
        return String.join(separator, StringFunctions.strSplit(string, length).texts()) + separator;
    }

    public static String addslashes(String string) {
        return string.replaceAll("['\"\\\\]", "\\\\$0").replace("\0", "\\0");
    }

    public static String stripslashes(String string) {
        return string.replaceAll("(?s)\\\\(.?)", "$1");
    }

    static String padded(String text, int missing, String pad, int side) {
        int left = side == PAD_LEFT ? missing : side == PAD_BOTH ? missing / 2 : 0;
        return ByteStrings.fill(pad, left) + text + ByteStrings.fill(pad, missing - left);
    }

    /** Replaces one search, or each of a list in turn, in one subject or in each of a list. */
    static Object replaceEach(
            @Nullable Object search, @Nullable Object replace, @Nullable Object subject, Replacer replacer) {
        if (PhpTypes.isArray(subject)) {
            return PhpArray.from(subject).map((item, key) -> replaceEach(search, replace, item, replacer));
        }
        List<String> searches =
                PhpTypes.isArray(search) ? PhpArray.from(search).texts() : List.of(PhpTypes.text(search));
        List<String> replacements = PhpTypes.isArray(replace)
                ? PhpArray.from(replace).texts()
                : Collections.nCopies(searches.size(), PhpTypes.text(replace));
        String text = PhpTypes.text(subject);
        for (int index = 0; index < searches.size(); index++) {
            text = replacer.replace(
                    text, searches.get(index), index < replacements.size() ? replacements.get(index) : "");
            PhpTypes.checkedLength(text.length());
        }
        return text;
    }

    private static List<String> wrapped(String line, int width, boolean cuts) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (line.length() - start > width) {
            int space = line.lastIndexOf(' ', start + width);
            if (space <= start && cuts) {
                lines.add(line.substring(start, start + width));
                start += width;
                continue;
            }
            space = space > start ? space : line.indexOf(' ', start + width);
            if (space < 0) {
                break;
            }
            lines.add(line.substring(start, space));
            start = space + 1;
        }
        lines.add(line.substring(start));
        return lines;
    }

    private static String shifted(String text, char from, char to) {
        char[] characters = text.toCharArray();
        for (int index = 0; index < characters.length; index++) {
            if (characters[index] >= from && characters[index] < from + 26) {
                characters[index] = (char) (characters[index] - from + to);
            }
        }
        return new String(characters);
    }

    /** Spells out ranges such as {@code a..f}. */
    private static String withRanges(String characters) {
        if (!characters.contains("..")) {
            return characters;
        }
        return CHARACTER_RANGE
                .matcher(characters)
                .replaceAll(range -> Matcher.quoteReplacement(IntStream.rangeClosed(
                                range.group(1).charAt(0), range.group(2).charAt(0))
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())));
    }

    @FunctionalInterface
    interface Replacer {

        String replace(String text, String search, String replacement);
    }
}
