package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.PhpToken.Kind;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a range of PHP code into tokens. An interpolated string becomes the tokens of a concatenation. */
public final class PhpLexer {

    private static final List<String> SYMBOLS = List.of(
            "<=>", "===", "!==", "**=", "...", "<<=", ">>=", "??=", "?->", "==", "!=", "<>", "<=", ">=", "&&", "||",
            "++", "--", "+=", "-=", "*=", "/=", ".=", "%=", "&=", "|=", "^=", "->", "=>", "::", "<<", ">>", "**", "??");
    private static final String SINGLE_SYMBOLS = "+-*/%=<>!.,;:?()[]{}&|^~@$";
    private static final Pattern CAST =
            Pattern.compile("(?i)\\([ \\t]*(int|integer|float|double|string|bool|boolean|array|object)[ \\t]*\\)");
    private static final Pattern RADIX_NUMBER = Pattern.compile("(?i)0(?:x[0-9a-f_]+|b[01_]+|o?[0-7_]+(?![\\d.e]))");
    private static final Pattern DECIMAL_NUMBER =
            Pattern.compile("(?:\\d[\\d_]*+(?:\\.(?!\\.\\.)[\\d_]*+)?|\\.\\d[\\d_]*+)(?:[eE][+-]?\\d++)?");

    private final SourceText source;
    private final String text;
    private final List<PhpToken> tokens;
    private final int end;
    private final int depth;
    private int offset;

    PhpLexer(SourceText source, int start, int end, List<PhpToken> tokens, int depth) {
        this.source = source;
        this.text = source.text();
        this.tokens = tokens;
        this.offset = start;
        this.end = end;
        this.depth = depth;
    }

    /** Adds the tokens of the code from {@code start}, and gives the offset of the {@code ?>} or end that stopped it. */
    public static int tokenize(SourceText source, int start, int end, List<PhpToken> tokens) {
        PhpLexer lexer = new PhpLexer(source, start, end, tokens, 0);
        while (lexer.skipBlanks() && !lexer.isAt("?>")) {
            lexer.token();
        }
        return lexer.offset;
    }

    /** Adds the tokens up to the brace that closes an interpolation, and gives the offset after it. */
    int tokenizeInterpolation() {
        int start = offset;
        int braces = 0;
        while (skipBlanks()) {
            char character = text.charAt(offset);
            if (character == '}' && braces == 0) {
                return offset + 1;
            }
            braces += character == '{' ? 1 : character == '}' ? -1 : 0;
            token();
        }
        throw source.at(start).error("This interpolation is never closed by '}'.");
    }

    static boolean isNameStart(char character) {
        return character == '_' || character >= 0x80 || Character.isLetter(character);
    }

    static int nameEnd(String text, int start, int end) {
        int index = start;
        while (index < end && (isNameStart(text.charAt(index)) || Character.isDigit(text.charAt(index)))) {
            index++;
        }
        return index;
    }

    static PhpToken token(SourceText source, int offset, Kind kind, String text, @Nullable Object value) {
        return new PhpToken(kind, text, value, source.at(offset), source.isGenerated() ? source.name() : null);
    }

    private boolean skipBlanks() {
        while (offset < end) {
            if (text.charAt(offset) <= ' ') {
                offset++;
            } else if (isAt("//") || isAt("#")) {
                while (offset < end && !isAt("\n") && !isAt("\r") && !isAt("?>")) {
                    offset++;
                }
            } else if (isAt("/*") || isAt("{{--")) {
                skipComment(isAt("/*") ? "*/" : "--}}");
            } else {
                return true;
            }
        }
        return false;
    }

    /** Blade's comments may stand inside a directive's arguments, so they count as well as PHP's. */
    private void skipComment(String closer) {
        int close = text.indexOf(closer, offset + 2);
        if (close < 0 || close + closer.length() > end) {
            throw source.at(offset).error("This comment is never closed.");
        }
        offset = close + closer.length();
    }

    private void token() {
        char character = text.charAt(offset);
        char next = offset + 1 < end ? text.charAt(offset + 1) : ' ';
        if (character == '$' && isNameStart(next)) {
            int stop = nameEnd(text, offset + 1, end);
            add(Kind.VARIABLE, text.substring(offset + 1, stop), null, stop);
        } else if (isNameStart(character) || (character == '\\' && isNameStart(next))) {
            name();
        } else if (isDigit(character) || (character == '.' && isDigit(next))) {
            number();
        } else if (character == '\'' || character == '"' || isAt("<<<")) {
            offset = new StringLexer(source, offset, end, tokens, depth).tokenize();
        } else {
            symbol(character);
        }
    }

    private void name() {
        int stop = nameEnd(text, offset + 1, end);
        while (stop < end && text.charAt(stop) == '\\') {
            stop = nameEnd(text, stop + 1, end);
        }
        add(Kind.NAME, text.substring(offset, stop), null, stop);
    }

    private void number() {
        Matcher radix = RADIX_NUMBER.matcher(text).region(offset, end);
        if (radix.lookingAt()) {
            add(Kind.LITERAL, radix.group(), radixValue(radix.group()), radix.end());
            return;
        }
        Matcher decimal = DECIMAL_NUMBER.matcher(text).region(offset, end);
        if (!decimal.lookingAt()) {
            throw source.at(offset).error("This number is malformed.");
        }
        add(Kind.LITERAL, decimal.group(), PhpTypes.number(decimal.group().replace("_", "")), decimal.end());
    }

    private Object radixValue(String literal) {
        String digits = literal.replace("_", "").toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 8;
        try {
            return Long.parseLong(digits.replaceFirst("^0[xbo]", ""), radix);
        } catch (NumberFormatException exception) {
            throw source.at(offset).error("This number is malformed or too large.");
        }
    }

    private void symbol(char character) {
        if (character == '(') {
            Matcher cast = CAST.matcher(text).region(offset, end);
            if (cast.lookingAt()) {
                add(Kind.CAST, cast.group(1).toLowerCase(Locale.ROOT), null, cast.end());
                return;
            }
        }
        for (String symbol : SYMBOLS) {
            if (isAt(symbol)) {
                add(Kind.SYMBOL, symbol, null, offset + symbol.length());
                return;
            }
        }
        if (SINGLE_SYMBOLS.indexOf(character) < 0) {
            throw source.at(offset).error("Unexpected character '" + character + "'.");
        }
        add(Kind.SYMBOL, String.valueOf(character), null, offset + 1);
    }

    private void add(Kind kind, String tokenText, @Nullable Object value, int stop) {
        tokens.add(token(source, offset, kind, tokenText, value));
        offset = stop;
    }

    private boolean isAt(String expected) {
        return offset + expected.length() <= end && text.startsWith(expected, offset);
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
