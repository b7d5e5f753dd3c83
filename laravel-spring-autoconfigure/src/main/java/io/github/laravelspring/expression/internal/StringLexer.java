package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.PhpToken.Kind;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one string literal: quoted, heredoc or nowdoc. */
final class StringLexer {

    private static final int MAX_NESTING = 20;
    private static final Pattern HEREDOC_START = Pattern.compile("<<<[ \\t]*(['\"]?)(\\w+)\\1\\r?\\n");
    private static final Pattern BYTE_ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{1,2})|([0-7]{1,3}))");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u\\{(\\p{XDigit}{1,6})}");
    private static final Pattern SIMPLE_INDEX = Pattern.compile("\\[(\\$?)(-?\\w+)]");
    private static final String ESCAPE_LETTERS = "nrtvef\\$";
    private static final String ESCAPED_CHARACTERS = "\n\r\t\013\033\f\\$";

    private final SourceText source;
    private final String text;
    private final int start;
    private final int depth;
    private final List<PhpToken> tokens;
    private final StringBuilder pending = new StringBuilder();
    private boolean interpolated;
    private int end;
    private int offset;

    StringLexer(SourceText source, int start, int end, List<PhpToken> tokens, int depth) {
        this.source = source;
        this.text = source.text();
        this.start = start;
        this.offset = start;
        this.end = end;
        this.tokens = tokens;
        this.depth = depth;
    }

    /** Adds the string's tokens and gives the offset after it. */
    int tokenize() {
        if (depth > MAX_NESTING) {
            throw source.at(start).error("Strings are nested more than " + MAX_NESTING + " deep.");
        }
        int stop = text.charAt(start) == '<' ? heredoc() : quoted(text.charAt(start));
        add(Kind.LITERAL, pending.toString());
        if (interpolated) {
            add(Kind.SYMBOL, ")");
        }
        return stop;
    }

    private int quoted(char quote) {
        offset++;
        while (offset < end && text.charAt(offset) != quote) {
            char next = charAt(offset + 1);
            if (text.charAt(offset) == '\\' && (next == quote || next == '\\')) {
                pending.append(next);
                offset += 2;
            } else if (quote == '"') {
                interpretedCharacter();
            } else {
                pending.append(text.charAt(offset++));
            }
        }
        if (offset >= end) {
            throw source.at(start).error("This string is never closed.");
        }
        return offset + 1;
    }

    private int heredoc() {
        Matcher opening = HEREDOC_START.matcher(text).region(start, end);
        if (!opening.lookingAt()) {
            throw source.at(start).error("A heredoc needs a name and then a new line.");
        }
        Matcher closing =
                Pattern.compile("\\r?\\n([ \\t]*)" + opening.group(2) + "\\b").matcher(text);
        if (!closing.region(opening.end() - 1, end).find()) {
            throw source.at(start).error("This heredoc is never closed by " + opening.group(2) + ".");
        }
        offset = opening.end();
        end = closing.start();
        while (offset < end) {
            if (text.charAt(offset - 1) == '\n' && text.startsWith(closing.group(1), offset)) {
                offset += closing.group(1).length();
            }
            if (offset < end && opening.group(1).equals("'")) {
                pending.append(text.charAt(offset++));
            } else if (offset < end) {
                interpretedCharacter();
            }
        }
        return closing.end();
    }

    private void interpretedCharacter() {
        char character = text.charAt(offset);
        char next = charAt(offset + 1);
        if (character == '\\') {
            escape(next);
        } else if (character == '$' && PhpLexer.isNameStart(next)) {
            interpolate(this::simpleVariable);
        } else if (character == '{' && next == '$') {
            interpolate(
                    () -> offset = new PhpLexer(source, offset + 1, end, tokens, depth + 1).tokenizeInterpolation());
        } else if (character == '$' && next == '{' && charAt(PhpLexer.nameEnd(text, offset + 2, end)) == '}') {
            interpolate(() -> offset = name(Kind.VARIABLE, offset + 2) + 1);
        } else {
            pending.append(character);
            offset++;
        }
    }

    private void escape(char letter) {
        int simple = ESCAPE_LETTERS.indexOf(letter);
        Matcher unicode = UNICODE_ESCAPE.matcher(text).region(offset, end);
        if (simple >= 0) {
            pending.append(ESCAPED_CHARACTERS.charAt(simple));
            offset += 2;
        } else if (unicode.lookingAt() && Character.isValidCodePoint(Integer.parseInt(unicode.group(1), 16))) {
            pending.appendCodePoint(Integer.parseInt(unicode.group(1), 16));
            offset = unicode.end();
        } else if (!byteEscapes()) {
            pending.append(text.charAt(offset++));
        }
    }

    /** A run of escaped bytes is decoded as a whole, since several of them may spell one character. */
    private boolean byteEscapes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Matcher escape = BYTE_ESCAPE.matcher(text);
        while (escape.region(offset, end).lookingAt()) {
            boolean hexadecimal = escape.group(1) != null;
            bytes.write(hexadecimal ? Integer.parseInt(escape.group(1), 16) : Integer.parseInt(escape.group(2), 8));
            offset = escape.end();
        }
        pending.append(bytes.toString(StandardCharsets.UTF_8));
        return bytes.size() > 0;
    }

    private void interpolate(Runnable expression) {
        if (!interpolated) {
            add(Kind.SYMBOL, "(");
            interpolated = true;
        }
        add(Kind.LITERAL, pending.toString());
        pending.setLength(0);
        add(Kind.SYMBOL, ".");
        add(Kind.SYMBOL, "(");
        expression.run();
        add(Kind.SYMBOL, ")");
        add(Kind.SYMBOL, ".");
    }

    private void simpleVariable() {
        offset = name(Kind.VARIABLE, offset + 1);
        String arrow = text.startsWith("?->", offset) ? "?->" : "->";
        Matcher index = SIMPLE_INDEX.matcher(text).region(offset, end);
        if (index.lookingAt()) {
            add(Kind.SYMBOL, "[");
            add(index.group(1).isEmpty() ? Kind.LITERAL : Kind.VARIABLE, index.group(2));
            add(Kind.SYMBOL, "]");
            offset = index.end();
        } else if (text.startsWith(arrow, offset) && PhpLexer.isNameStart(charAt(offset + arrow.length()))) {
            add(Kind.SYMBOL, arrow);
            offset = name(Kind.NAME, offset + arrow.length());
        }
    }

    private int name(Kind kind, int from) {
        int stop = PhpLexer.nameEnd(text, from, end);
        add(kind, text.substring(from, stop));
        return stop;
    }

    private void add(Kind kind, String tokenText) {
        int at = kind == Kind.LITERAL ? start : offset;
        tokens.add(PhpLexer.token(source, at, kind, tokenText, kind == Kind.LITERAL ? tokenText : null));
    }

    private char charAt(int index) {
        return index < end ? text.charAt(index) : ' ';
    }
}
