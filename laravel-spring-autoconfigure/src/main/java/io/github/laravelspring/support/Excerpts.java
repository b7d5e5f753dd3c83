package io.github.laravelspring.support;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shortens, wraps, masks and pads text. Positions count code points. */
final class Excerpts {

    private static final Pattern WORD = Pattern.compile("\\S+", Pattern.UNICODE_CHARACTER_CLASS);

    /** Pairs of the first and last code points that take two columns in East Asian text. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF01, 0xFF60,
        0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
    };

    private Excerpts() {}

    static String substr(String value, int start, int length) {
        int size = Str.length(value);
        int from = start < 0 ? Math.max(0, size + start) : Math.min(start, size);
        int to = length < 0 ? size + length : from + Math.min(length, size - from);
        return to <= from ? "" : value.substring(value.offsetByCodePoints(0, from), value.offsetByCodePoints(0, to));
    }

    static int width(String value) {
        return value.codePoints().map(Excerpts::widthOf).sum();
    }

    static String limit(String value, int limit, String end) {
        int width = 0;
        int index = 0;
        while (index < value.length()) {
            int character = value.codePointAt(index);
            width += widthOf(character);
            if (width > limit) {
                return value.substring(0, index).stripTrailing() + end;
            }
            index += Character.charCount(character);
        }
        return value;
    }

    static String words(String value, int words, String end) {
        Matcher word = WORD.matcher(value);
        int seen = 0;
        while (words > 0 && word.find()) {
            seen++;
            if (seen > words) {
                return value.substring(0, word.start()).stripTrailing() + end;
            }
        }
        return value;
    }

    static @Nullable String excerpt(String text, String phrase, int radius, String omission) {
        Matcher match = Pattern.compile(phrase, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text);
        if (!match.find()) {
            return null;
        }
        String before = text.substring(0, match.start()).stripLeading();
        String after = text.substring(match.end()).stripTrailing();
        String start =
                substr(before, Math.max(0, Str.length(before) - radius), radius).stripLeading();
        String end = substr(after, 0, radius).stripTrailing();
        return (start.equals(before) ? "" : omission)
                + start
                + match.group()
                + end
                + (end.equals(after) ? "" : omission);
    }

    static String mask(String value, String character, int index, int length) {
        int hidden = Str.length(substr(value, index, length));
        if (character.isEmpty() || hidden == 0) {
            return value;
        }
        int start = index < 0 ? Math.max(0, Str.length(value) + index) : index;
        return substr(value, 0, start) + substr(character, 0, 1).repeat(hidden) + Str.substr(value, start + hidden);
    }

    static String padding(String pad, int length) {
        if (pad.isEmpty()) {
            throw new IllegalArgumentException("The padding must not be empty.");
        }
        return length <= 0 ? "" : substr(pad.repeat(length), 0, length);
    }

    static String wordWrap(String value, int width, String lineBreak) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : value.split(Pattern.quote(lineBreak), -1)) {
            StringBuilder line = null;
            for (String word : paragraph.split(" ", -1)) {
                if (line == null) {
                    line = new StringBuilder(word);
                } else if (line.codePointCount(0, line.length()) + 1 + Str.length(word) <= width) {
                    line.append(' ').append(word);
                } else {
                    lines.add(line.toString());
                    line = new StringBuilder(word);
                }
            }
            lines.add(String.valueOf(line));
        }
        return String.join(lineBreak, lines);
    }

    private static int widthOf(int character) {
        for (int range = 0; range < WIDE.length && character >= WIDE[range]; range += 2) {
            if (character <= WIDE[range + 1]) {
                return 2;
            }
        }
        return 1;
    }
}
