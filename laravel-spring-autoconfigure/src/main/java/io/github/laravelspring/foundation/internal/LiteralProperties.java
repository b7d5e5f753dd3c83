package io.github.laravelspring.foundation.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Makes text safe to put in Spring's environment, which looks for placeholders in every value that it hands out. */
public final class LiteralProperties {

    private LiteralProperties() {}

    /** Spring drops the escape only from a placeholder whose brace is closed, so only those get one. */
    public static String escape(String text) {
        Deque<Integer> openBraces = new ArrayDeque<>();
        BitSet placeholders = new BitSet();
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) == '{') {
                openBraces.push(index);
            } else if (text.charAt(index) == '}' && !openBraces.isEmpty()) {
                int dollar = openBraces.pop() - 1;
                if (text.startsWith("$", dollar)) {
                    placeholders.set(dollar);
                }
            }
        }
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            escaped.append(placeholders.get(index) ? "\\" : "").append(text.charAt(index));
        }
        return escaped.toString();
    }
}
