package io.github.laravelspring.mail.internal;

import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.util.Assert;

/**
 * A theme's CSS, cut into its rules.
 *
 * @param atRules media queries and their kin, as they were written
 */
record Stylesheet(List<StyleRule> rules, List<String> atRules) {

    private static final Pattern COMMENT = Pattern.compile("/\\*.*?(?:\\*/|\\z)", Pattern.DOTALL);

    record StyleRule(String selector, List<Declaration> declarations) {}

    record Declaration(String property, String value) {

        boolean isImportant() {
            return value.endsWith("important");
        }

        @Override
        public String toString() {
            return property + ": " + value + ";";
        }
    }

    /** Takes what messages call the text, such as its file's name. */
    static Stylesheet parse(String css, String source) {
        List<StyleRule> rules = new ArrayList<>();
        List<String> atRules = new ArrayList<>();
        for (String statement : split(COMMENT.matcher(css).replaceAll(""), ";}")) {
            int open = statement.indexOf('{');
            boolean closed = open < 0 ? statement.startsWith("@") : isBalanced(statement);
            Assert.isTrue(
                    closed,
                    () -> source + " has an unmatched brace or quote near \"" + Str.limit(statement, 60) + "\".");
            if (statement.startsWith("@")) {
                atRules.add(statement);
                continue;
            }
            List<Declaration> declarations = declarations(statement.substring(open + 1, statement.length() - 1));
            split(statement.substring(0, open), ",")
                    .forEach(selector ->
                            rules.add(new StyleRule(Str.chopEnd(selector, ",").strip(), declarations)));
        }
        return new Stylesheet(rules, atRules);
    }

    static List<Declaration> declarations(String block) {
        return split(block, ";").stream()
                .filter(declaration -> declaration.contains(":"))
                .map(declaration -> new Declaration(
                        Str.before(declaration, ":").strip().toLowerCase(Locale.ROOT),
                        Str.chopEnd(Str.after(declaration, ":"), ";").strip()))
                .toList();
    }

    /** Text that follows a complete statement is a piece of its own. */
    private static boolean isBalanced(String statement) {
        return split(statement + " next", "}").size() == 2;
    }

    /** Cuts after each of the ends that is outside quotes and brackets. */
    private static List<String> split(String text, String ends) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == '\\') {
                index++;
            } else if (quote != 0) {
                quote = character == quote ? 0 : quote;
            } else if (character == '"' || character == '\'') {
                quote = character;
            } else {
                depth += nestingChange(character);
                if (depth == 0 && ends.indexOf(character) >= 0) {
                    pieces.add(text.substring(start, index + 1).strip());
                    start = index + 1;
                }
            }
        }
        pieces.add(text.substring(start).strip());
        return pieces.stream()
                .filter(piece -> !piece.isEmpty() && !piece.equals(";"))
                .toList();
    }

    private static int nestingChange(char character) {
        return switch (character) {
            case '{', '(', '[' -> 1;
            case '}', ')', ']' -> -1;
            default -> 0;
        };
    }
}
