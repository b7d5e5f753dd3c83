package io.github.laravelspring.expression.internal.runtime;

import java.util.regex.Pattern;

/** PHP's {@code htmlspecialchars}, with both kinds of quote. */
public final class PhpHtml {

    private static final Pattern ENTITY =
            Pattern.compile("&(?:[A-Za-z][A-Za-z0-9]{1,31}|#\\d{1,7}|#[xX]\\p{XDigit}{1,6});");

    /** One bit for each of the five special characters, all of which are below 64. */
    private static final long SPECIAL = 1L << '&' | 1L << '<' | 1L << '>' | 1L << '"' | 1L << '\'';

    private PhpHtml() {}

    public static String escape(String text) {
        return escape(text, true);
    }

    public static String escape(String text, boolean doubleEncode) {
        if (nextSpecial(text, 0) == text.length()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder(text.length() + 16);
        escapeInto(escaped, text, doubleEncode);
        return escaped.toString();
    }

    public static void escapeInto(StringBuilder output, String text, boolean doubleEncode) {
        int special = nextSpecial(text, 0);
        if (special == text.length()) {
            output.append(text);
            return;
        }
        int start = 0;
        while (special < text.length()) {
            output.append(text, start, special);
            boolean kept = !doubleEncode
                    && ENTITY.matcher(text).region(special, text.length()).lookingAt();
            output.append(kept ? "&" : entity(text.charAt(special)));
            start = special + 1;
            special = nextSpecial(text, start);
        }
        output.append(text, start, special);
    }

    private static int nextSpecial(String text, int from) {
        for (int index = from; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character < Long.SIZE && (SPECIAL >>> character & 1) != 0) {
                return index;
            }
        }
        return text.length();
    }

    private static String entity(char character) {
        return switch (character) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            default -> "&#039;";
        };
    }
}
