package io.github.laravelspring.foundation.internal;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of a {@code .env} file by the rules that Laravel applies. Messages never quote a value. */
public final class DotenvParser {

    private static final Pattern NAME =
            Pattern.compile("(?:export\\s+)?([\"']?)([\\p{Ll}\\p{Lu}\\pM\\pN_.]+)\\1[ \\t]*");
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([A-Za-z0-9_.]+)}");
    private static final String ESCAPES = "\"\\$fnrtv";
    private static final String ESCAPED = "\"\\$\f\n\r\t\013";
    private static final int MAX_EXPANDED_LENGTH = 1 << 22;

    private final String text;
    private final String fileName;
    private final Function<String, @Nullable String> processVariables;
    private final Map<String, String> variables = new LinkedHashMap<>();
    private int position;
    private int expandedLength;

    private DotenvParser(String text, String fileName, Function<String, @Nullable String> processVariables) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n') + "\n";
        this.fileName = fileName;
        this.processVariables = processVariables;
    }

    public static Map<String, String> parse(
            String text, String fileName, Function<String, @Nullable String> processVariables) {
        DotenvParser parser = new DotenvParser(text, fileName, processVariables);
        while (parser.position < parser.text.length()) {
            parser.readLine();
        }
        return parser.variables;
    }

    private void readLine() {
        skipBlanks();
        if (!atLineEnd()) {
            readAssignment();
        }
        position = text.indexOf('\n', position) + 1;
    }

    private void readAssignment() {
        Matcher name = NAME.matcher(text).region(position, text.indexOf('\n', position));
        boolean named = name.lookingAt();
        position = named ? name.end() : position;
        if (named && current() == '\n') {
            variables.remove(name.group(2));
            return;
        }
        if (!named || current() != '=') {
            throw failure(
                    "the name is not valid",
                    "Write NAME=value, with letters, digits, dots and underscores in the name.");
        }
        position++;
        skipBlanks();
        String value = readValue();
        skipBlanks();
        if (!atLineEnd()) {
            throw failure(
                    "there is more text after the value of " + name.group(2), "Put a value with spaces in quotes.");
        }
        variables.put(name.group(2), value);
    }

    private String readValue() {
        return switch (current()) {
            case '\'' -> readSingleQuoted();
            case '"' -> readDoubleQuoted();
            default -> readUnquoted();
        };
    }

    private String readUnquoted() {
        StringBuilder value = new StringBuilder();
        while (!atLineEnd() && !isBlank(current())) {
            appendExpanding(value);
        }
        return value.toString();
    }

    private String readSingleQuoted() {
        int end = text.indexOf('\'', position + 1);
        if (end < 0 || end > text.indexOf('\n', position)) {
            throw failure("a single quote is not closed", "Close it on the same line, or use double quotes.");
        }
        String value = text.substring(position + 1, end);
        position = end + 1;
        return value;
    }

    private String readDoubleQuoted() {
        int start = position++;
        StringBuilder value = new StringBuilder();
        while (position < text.length() && current() != '"') {
            if (current() == '\\') {
                appendEscape(value);
            } else {
                appendExpanding(value);
            }
        }
        if (position == text.length()) {
            position = start;
            throw failure("a double quote is not closed", "Add the closing quote.");
        }
        position++;
        return value.toString();
    }

    private void appendEscape(StringBuilder value) {
        int escape = ESCAPES.indexOf(text.charAt(position + 1));
        if (escape < 0) {
            throw failure("a backslash starts no known escape", "Double the backslash, or use single quotes.");
        }
        value.append(ESCAPED.charAt(escape));
        position += 2;
    }

    private void appendExpanding(StringBuilder value) {
        Matcher reference = current() == '$' ? REFERENCE.matcher(text).region(position, text.length()) : null;
        if (reference == null || !reference.lookingAt()) {
            value.append(text.charAt(position++));
            return;
        }
        String name = reference.group(1);
        String expansion =
                requireNonNullElse(processVariables.apply(name), variables.getOrDefault(name, reference.group()));
        expandedLength += expansion.length();
        if (expandedLength > MAX_EXPANDED_LENGTH) {
            throw failure(
                    "references have expanded to more than " + MAX_EXPANDED_LENGTH + " characters",
                    "Refer to long values less often.");
        }
        value.append(expansion);
        position = reference.end();
    }

    private void skipBlanks() {
        while (isBlank(current())) {
            position++;
        }
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character == '\t' || character == '\f' || character == '\013';
    }

    private boolean atLineEnd() {
        return current() == '\n' || current() == '#';
    }

    private char current() {
        return text.charAt(position);
    }

    private MisconfigurationException failure(String problem, String cure) {
        long line = text.chars()
                        .limit(position)
                        .filter(character -> character == '\n')
                        .count()
                + 1;
        return new MisconfigurationException("On line %d of %s, %s.".formatted(line, fileName, problem), cure);
    }
}
