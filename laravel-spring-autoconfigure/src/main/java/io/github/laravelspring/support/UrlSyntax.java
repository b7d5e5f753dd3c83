package io.github.laravelspring.support;

import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what follows a URL's {@code scheme://}, in one pass. Letters and digits of any script are allowed. */
final class UrlSyntax {

    private static final String PATH_SYMBOLS = "-._~!$&'()*+,;=:@/%";
    private static final Pattern IPV6_LITERAL = Pattern.compile("(?i)\\[[0-9a-f.]*+:[0-9a-f:.]++]");

    private final String text;
    private int position;

    private UrlSyntax(String text, int position) {
        this.text = text;
        this.position = position;
    }

    /** Whether the text from an index on is a host, with any of user, port, path, query and fragment. */
    static boolean isWellFormedFrom(String text, int start) {
        UrlSyntax url = new UrlSyntax(text, start);
        url.skipUser();
        return url.skipHost() && url.skipPort() && url.skipRest();
    }

    private void skipUser() {
        int start = position;
        boolean found =
                text.indexOf('@', start) >= 0 && skipWord("-_.%") && (!skip(':') || skipWord("-_.%")) && skip('@');
        if (!found) {
            position = start;
        }
    }

    private boolean skipHost() {
        if (!text.startsWith("[", position)) {
            return skipWhile(
                    character -> isLetterOrNumber(character) || "-_.".indexOf(character) >= 0 || isSymbol(character));
        }
        Matcher literal = IPV6_LITERAL.matcher(text).region(position, text.length());
        boolean found = literal.lookingAt();
        position = found ? literal.end() : position;
        return found;
    }

    private boolean skipPort() {
        return !skip(':') || skipWhile(character -> character >= '0' && character <= '9');
    }

    private boolean skipRest() {
        if (skip('/')) {
            skipWord(PATH_SYMBOLS);
        }
        if (skip('?')) {
            skipWord(PATH_SYMBOLS + "?[]");
        }
        if (skip('#')) {
            skipWord(PATH_SYMBOLS + "?");
        }
        return position == text.length();
    }

    private boolean skip(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private boolean skipWord(String symbols) {
        return skipWhile(character -> isLetterOrNumber(character) || symbols.indexOf(character) >= 0);
    }

    /** Whether anything was skipped. */
    private boolean skipWhile(IntPredicate allowed) {
        int start = position;
        while (position < text.length() && allowed.test(text.codePointAt(position))) {
            position += Character.charCount(text.codePointAt(position));
        }
        return position > start;
    }

    private static boolean isLetterOrNumber(int character) {
        return Character.isLetterOrDigit(character)
                || Character.getType(character) == Character.LETTER_NUMBER
                || Character.getType(character) == Character.OTHER_NUMBER;
    }

    private static boolean isSymbol(int character) {
        return switch (Character.getType(character)) {
            case Character.MATH_SYMBOL, Character.CURRENCY_SYMBOL, Character.MODIFIER_SYMBOL, Character.OTHER_SYMBOL ->
                true;
            default -> false;
        };
    }
}
