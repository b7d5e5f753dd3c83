package io.github.laravelspring.mail.internal;

import java.util.function.Function;

/**
 * Keeps echoed values out of the Markdown parser's sight. Each character that could be syntax is swapped for one of
 * Unicode's noncharacters, and swapped back when all parsing is over. Unlike escapes, these survive being parsed twice,
 * as a panel inside a message is, and mean the same in code, tables, URLs and attributes.
 */
final class EchoMask {

    private static final char FIRST_MASK = '\uFDD0';
    private static final String ALWAYS = "\\`*_[]()<>#|~&\"'\n";
    private static final String AT_THE_START = "-+=. \t";
    private static final String MASKED = ALWAYS + AT_THE_START;

    private EchoMask() {}

    static String hide(String value) {
        String text = value.replace("\r\n", "\n").replace('\r', '\n');
        StringBuilder hidden = new StringBuilder(text.length());
        boolean atStart = true;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            int position = (atStart ? MASKED : ALWAYS).indexOf(character);
            if (position >= 0) {
                hidden.append((char) (FIRST_MASK + position));
            } else {
                hidden.append(isMask(character) ? '\uFFFD' : character);
            }
            // Digits may begin a numbered list.
            atStart = atStart && character >= '0' && character <= '9';
        }
        return hidden.toString();
    }

    static String revealAsText(String text) {
        return reveal(text, String::valueOf);
    }

    static String revealAsHtml(String html) {
        return reveal(html, character -> character == '\n' ? "<br>" : "&#" + (int) character + ";");
    }

    private static String reveal(String text, Function<Character, String> spelling) {
        StringBuilder revealed = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (isMask(character)) {
                revealed.append(spelling.apply(MASKED.charAt(character - FIRST_MASK)));
            } else {
                revealed.append(character);
            }
        }
        return revealed.toString();
    }

    private static boolean isMask(char character) {
        return character >= FIRST_MASK && character < FIRST_MASK + MASKED.length();
    }
}
