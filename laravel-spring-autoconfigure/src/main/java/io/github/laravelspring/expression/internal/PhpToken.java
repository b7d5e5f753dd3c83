package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * One token of PHP.
 *
 * @param value the value of a literal, or the {@link Embedded} syntax that the token stands for
 * @param label what to call a generated token in messages, such as {@code @endif}
 */
public record PhpToken(
        Kind kind,
        String text,
        @Nullable Object value,
        SourcePosition position,
        @Nullable String label) {

    public enum Kind {
        VARIABLE,
        NAME,
        LITERAL,
        SYMBOL,
        CAST,
        /** Output outside PHP's tags. */
        TEXT,
        /** The start of a statement that a template language parses itself. */
        EMBEDDED,
        /** The end of a block that a template language parses itself. */
        MARKER,
        END
    }

    /** A statement of a template language. It reads the tokens that follow its own. */
    @FunctionalInterface
    public interface Embedded {
        PhpStatement parse(PhpParser parser, PhpToken opener);
    }

    public static PhpToken text(String text, SourcePosition position) {
        return new PhpToken(Kind.TEXT, text, null, position, "text");
    }

    public static PhpToken literal(Object value, SourcePosition position) {
        return new PhpToken(Kind.LITERAL, value.toString(), value, position, null);
    }

    public static PhpToken embedded(String label, SourcePosition position, Embedded syntax) {
        return new PhpToken(Kind.EMBEDDED, label, syntax, position, label);
    }

    public static PhpToken marker(String name, String label, SourcePosition position) {
        return new PhpToken(Kind.MARKER, name, null, position, label);
    }

    /** Whether this is the given symbol, keyword (in any case) or marker. */
    public boolean is(String expected) {
        return switch (kind) {
            case SYMBOL, MARKER -> text.equals(expected);
            case NAME -> text.equalsIgnoreCase(expected);
            default -> false;
        };
    }

    /** The symbol, or the keyword in lower case; empty for other tokens. */
    String word() {
        return kind == Kind.SYMBOL || kind == Kind.NAME ? text.toLowerCase(Locale.ROOT) : "";
    }

    public String describe() {
        if (label != null) {
            return label;
        }
        return "'" + (kind == Kind.VARIABLE ? "$" : "") + StringUtils.truncate(text, 30) + "'";
    }
}
