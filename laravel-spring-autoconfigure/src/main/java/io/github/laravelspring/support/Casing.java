package io.github.laravelspring.support;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Conversions between the ways of joining words. */
final class Casing {

    private static final Pattern BEFORE_CAPITAL = Pattern.compile("(?=\\p{Lu})");
    private static final Pattern WORD_BREAK = Pattern.compile("[-_\\s]+");

    private Casing() {}

    static String snake(String value, String delimiter) {
        if (isLowerCaseWord(value)) {
            return value;
        }
        StringBuilder snake = new StringBuilder(value.length() + 4);
        boolean startsWord = true;
        for (int index = 0; index < value.length(); index++) {
            char character = value.charAt(index);
            boolean lowerCase = character >= 'a' && character <= 'z';

            if (Character.isWhitespace(character)) {
                startsWord = true;
                continue;
            }
            if (!snake.isEmpty() && ((character >= 'A' && character <= 'Z') || (startsWord && lowerCase))) {
                snake.append(delimiter);
            }
            snake.append(character);
            startsWord = false;
        }
        return Str.lower(snake.toString());
    }

    private static boolean isLowerCaseWord(String value) {
        for (int index = 0; index < value.length(); index++) {
            if (value.charAt(index) < 'a' || value.charAt(index) > 'z') {
                return false;
            }
        }
        return true;
    }

    static String studly(String value) {
        return WORD_BREAK.splitAsStream(value).map(Str::ucfirst).collect(Collectors.joining());
    }

    static String title(String value) {
        StringBuilder title = new StringBuilder(value.length());
        boolean inWord = false;
        for (int character : value.codePoints().toArray()) {
            title.appendCodePoint(inWord ? Character.toLowerCase(character) : Character.toTitleCase(character));
            if (!isIgnoredByCase(character)) {
                inWord = Character.isUpperCase(character) || Character.isLowerCase(character);
            }
        }
        return title.toString();
    }

    static String headline(String value) {
        List<String> parts = value.contains(" ") ? Arrays.asList(value.split(" ")) : ucsplit(value);
        return parts.stream()
                .map(Casing::title)
                .flatMap(WORD_BREAK::splitAsStream)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }

    static String ucwords(String value) {
        StringBuilder words = new StringBuilder(value.length());
        boolean startsWord = true;
        for (int character : value.codePoints().toArray()) {
            words.appendCodePoint(startsWord ? Character.toUpperCase(character) : character);
            startsWord = Character.isWhitespace(character);
        }
        return words.toString();
    }

    static List<String> ucsplit(String value) {
        return BEFORE_CAPITAL
                .splitAsStream(value)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** An apostrophe or an accent does not end a word. */
    private static boolean isIgnoredByCase(int character) {
        return "'’.:^`".indexOf(character) >= 0 || Character.getType(character) == Character.NON_SPACING_MARK;
    }
}
