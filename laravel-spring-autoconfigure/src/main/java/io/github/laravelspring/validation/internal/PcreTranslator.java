package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Rewrites a PHP regular expression, with its delimiters and flags, as a Java one with the same meaning. */
final class PcreTranslator {

    private static final Pattern GROUP_NAME = Pattern.compile("(\\(\\?P?<)(\\w+)>|(\\(\\?P=|\\\\k[<{])(\\w+)[)>}]");
    private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)([a-z]+):]");
    private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{(\\^?)([\\w&]+)}");
    private static final Pattern VERBATIM =
            Pattern.compile("(?s)\\\\Q.*?(?:\\\\E|$)|\\\\x\\{\\w+}|\\\\.|\\{\\d+,?\\d*}");

    private final String source;
    private final boolean dollarAtVeryEnd;
    private final StringBuilder java = new StringBuilder();
    private final List<String> groupNames = new ArrayList<>();
    private int position;
    private boolean inClass;

    private PcreTranslator(String source, boolean dollarAtVeryEnd) {
        this.source = source;
        this.dollarAtVeryEnd = dollarAtVeryEnd;
    }

    static BoundedPattern compile(String delimited) {
        String text = delimited.strip();
        char opening = text.isEmpty() ? '\\' : text.charAt(0);
        int bracket = "([{<".indexOf(opening);
        int end = text.lastIndexOf(bracket < 0 ? opening : ")]}>".charAt(bracket));
        if (end < 1 || opening == '\\' || Character.isLetterOrDigit(opening)) {
            throw new IllegalArgumentException(
                    "needs a pattern between delimiters, such as /^\\d+$/; one that holds | must be an item of a list of rules");
        }
        String flags = text.substring(end + 1);
        boolean onBytes = !flags.contains("u");
        String body = onBytes ? BoundedPattern.asBytes(text.substring(1, end)) : text.substring(1, end);
        String translated = new PcreTranslator(body, flags.contains("D") && !flags.contains("m")).translate();
        try {
            return new BoundedPattern(
                    Pattern.compile(flags.contains("A") ? "\\A(?:" + translated + ")" : translated, javaFlags(flags)),
                    onBytes);
        } catch (PatternSyntaxException wrong) {
            throw new IllegalArgumentException("cannot use " + delimited + ": " + wrong.getDescription(), wrong);
        }
    }

    private static int javaFlags(String flags) {
        int bits = Pattern.UNIX_LINES;
        for (int index = 0; index < flags.length(); index++) {
            bits |= switch (flags.charAt(index)) {
                case 'i' -> Pattern.CASE_INSENSITIVE;
                case 'm' -> Pattern.MULTILINE;
                case 's' -> Pattern.DOTALL;
                case 'x' -> Pattern.COMMENTS;
                case 'u' -> Pattern.UNICODE_CHARACTER_CLASS;
                // Greediness (U) decides where a match ends, not whether there is one.
                case 'A', 'D', 'S', 'U', 'X' -> 0;
                default -> throw new IllegalArgumentException("knows no flag '" + flags.charAt(index) + "'");
            };
        }
        return bits;
    }

    private String translate() {
        while (position < source.length()) {
            boolean rewritten = rewrite(PROPERTY, PcreTranslator::property)
                    || (inClass
                            ? rewrite(POSIX_CLASS, PcreTranslator::posixClass)
                            : rewrite(GROUP_NAME, this::groupName))
                    || rewrite(VERBATIM, MatchResult::group);
            if (!rewritten) {
                char character = source.charAt(position++);
                java.append(inClass ? insideClass(character) : outsideClass(character));
            }
        }
        return java.toString();
    }

    private boolean rewrite(Pattern pattern, Function<MatchResult, String> replacement) {
        Matcher match = pattern.matcher(source).region(position, source.length());
        if (!match.lookingAt()) {
            return false;
        }
        java.append(replacement.apply(match));
        position = match.end();
        return true;
    }

    private String outsideClass(char character) {
        if (character == '[') {
            inClass = true;
            return "[" + (skip("^") ? "^" : "") + (skip("]") ? "\\]" : "");
        }
        if (character == '$' && dollarAtVeryEnd) {
            return "\\z";
        }
        return character == '{' ? "\\{" : String.valueOf(character);
    }

    /** Java gives these characters a meaning in a class, where PCRE takes them literally. */
    private String insideClass(char character) {
        inClass = character != ']';
        return "[& #".indexOf(character) >= 0 ? "\\" + character : String.valueOf(character);
    }

    private boolean skip(String text) {
        boolean found = source.startsWith(text, position);
        position += found ? text.length() : 0;
        return found;
    }

    /** Java allows no underscore in a group's name, so groups are renamed. */
    private String groupName(MatchResult match) {
        if (match.group(1) == null) {
            return "\\k<g" + groupNames.indexOf(match.group(4)) + ">";
        }
        groupNames.add(match.group(2));
        return "(?<g" + (groupNames.size() - 1) + ">";
    }

    private static String property(MatchResult match) {
        boolean negated = match.group(1).equals("P") == match.group(2).isEmpty();
        String name = match.group(3).replace("L&", "LC");
        return (negated ? "\\P{" : "\\p{") + (name.length() <= 2 ? name : "Is" + name) + "}";
    }

    private static String posixClass(MatchResult match) {
        boolean negated = !match.group(1).isEmpty();
        return switch (match.group(2)) {
            case "word" -> negated ? "\\W" : "\\w";
            case "xdigit" -> negated ? "\\P{XDigit}" : "\\p{XDigit}";
            case "ascii" -> negated ? "\\P{ASCII}" : "\\p{ASCII}";
            default -> (negated ? "\\P{" : "\\p{") + Str.ucfirst(match.group(2)) + "}";
        };
    }
}
