package io.github.laravelspring.expression.internal.runtime;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.StringUtils;

/** Reads PCRE patterns with their delimiters and modifiers, such as {@code /^a.c$/iu}. */
public final class PhpPatterns {

    private static final ConcurrentLruCache<String, Pattern> COMPILED =
            new ConcurrentLruCache<>(256, PhpPatterns::translate);
    private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)([a-z]+):]");
    private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?P?<(\\w+)>");
    private static final Pattern SCRIPT = Pattern.compile("\\\\([pP])\\{(\\p{Lu}\\p{Ll}{2,})}");
    private static final String UNDERSCORE = "U5F";

    private PhpPatterns() {}

    public static Pattern compile(String delimited) {
        return COMPILED.get(delimited);
    }

    /** The names of a pattern's groups as PHP code spelled them, with Java's spelling, which has no underscores. */
    public static Map<String, String> groupNames(Pattern pattern) {
        Map<String, String> names = new LinkedHashMap<>();
        GROUP_NAME
                .matcher(pattern.pattern())
                .results()
                .forEach(group -> names.put(group.group(1).replace(UNDERSCORE, "_"), group.group(1)));
        return names;
    }

    private static Pattern translate(String delimited) {
        String text = delimited.strip();
        char opening = text.isEmpty() ? 'a' : text.charAt(0);
        int bracket = "([{<".indexOf(opening);
        int end = text.lastIndexOf(bracket < 0 ? opening : ")]}>".charAt(bracket));
        if (Character.isLetterOrDigit(opening) || end < 1) {
            throw new PhpError("The pattern " + delimited + " lacks its delimiters.");
        }
        try {
            return Pattern.compile(body(text.substring(1, end)), flags(text.substring(end + 1)));
        } catch (PatternSyntaxException exception) {
            throw new PhpError("The pattern " + delimited + " is malformed: " + exception.getDescription() + ".");
        }
    }

    private static String body(String pcre) {
        String body = POSIX_CLASS
                .matcher(pcre)
                .replaceAll(match -> (match.group(1).isEmpty() ? "\\\\p{" : "\\\\P{")
                        + StringUtils.capitalize(match.group(2)).replace("Xdigit", "XDigit") + "}");
        body = SCRIPT.matcher(body)
                .replaceAll(match -> Matcher.quoteReplacement(
                        pcre.contains(match.group())
                                ? "\\" + match.group(1) + "{Is" + match.group(2) + "}"
                                : match.group()));
        body = GROUP_NAME
                .matcher(body)
                .replaceAll(match -> "(?<" + match.group(1).replace("_", UNDERSCORE) + ">");
        return escapeLiterals(body);
    }

    /** PCRE takes a bracket inside a class, and a brace that counts nothing, literally. Java does not. */
    private static String escapeLiterals(String body) {
        StringBuilder escaped = new StringBuilder();
        boolean inClass = false;
        for (int index = 0; index < body.length(); index++) {
            char character = body.charAt(index);
            char next = index + 1 < body.length() ? body.charAt(index + 1) : ' ';
            if (character == '\\') {
                boolean braced = "pPx".indexOf(next) >= 0 && body.startsWith("{", index + 2);
                int stop = Math.min(body.length(), index + (braced ? 3 : 2));
                escaped.append(body, index, stop);
                index = stop - 1;
                continue;
            }
            boolean literal =
                    inClass ? character == '[' || character == '&' : character == '{' && !Character.isDigit(next);
            escaped.append(literal ? "\\" : "").append(character);
            inClass = inClass ? character != ']' : character == '[';
        }
        return escaped.toString();
    }

    private static int flags(String modifiers) {
        int flags = Pattern.UNIX_LINES;
        for (int index = 0; index < modifiers.length(); index++) {
            flags |= switch (modifiers.charAt(index)) {
                case 'i' -> Pattern.CASE_INSENSITIVE;
                case 'm' -> Pattern.MULTILINE;
                case 's' -> Pattern.DOTALL;
                case 'x' -> Pattern.COMMENTS;
                case 'u' -> Pattern.UNICODE_CHARACTER_CLASS;
                case 'D', 'S' -> 0;
                default ->
                    throw new PhpError("The pattern modifier '" + modifiers.charAt(index) + "' is not supported.");
            };
        }
        return flags;
    }
}
