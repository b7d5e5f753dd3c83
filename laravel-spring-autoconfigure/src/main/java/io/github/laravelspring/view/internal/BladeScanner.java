package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds Blade's constructs in a template, in one pass: comments, echoes, directives, PHP blocks and component tags. */
final class BladeScanner {

    private static final Pattern DIRECTIVE = Pattern.compile("@(\\w++(?:::\\w++)?)[ \\t]*+");
    private static final Pattern PHP_OPENING = Pattern.compile("<\\?(?:=|(?i:php)(?=\\s|$))");

    /** A call whose first argument reads as PHP, which those of CSS's at-rules do not. */
    private static final Pattern LIKELY_DIRECTIVE = Pattern.compile("@(\\w++) ?\\(\\s*+['\"$\\[]");

    private final SourceText source;
    private final String text;
    private final BladeTokens output;
    private final Directives directives;

    /** The closers that do not occur again, so that a text full of openers is not searched once for each. */
    private final Set<String> exhausted = new HashSet<>();

    private int offset;
    private int textStart;

    BladeScanner(SourceText source, BladeTokens output, Directives directives) {
        this.source = source;
        this.text = source.text();
        this.output = output;
        this.directives = directives;
    }

    /** The offset of the bracket that closes the one at {@code open}, passing over strings and comments. */
    static int closingParenthesis(SourceText source, int open) {
        String text = source.text();
        int depth = 0;
        for (int index = open; index < text.length(); index = afterAtom(text, index)) {
            depth += text.charAt(index) == '(' ? 1 : text.charAt(index) == ')' ? -1 : 0;
            if (depth == 0) {
                return index;
            }
        }
        throw source.at(open).error("This '(' is never closed.");
    }

    private static int afterAtom(String text, int index) {
        char character = text.charAt(index);
        if (character == '\'' || character == '"') {
            int end = index + 1;
            while (end < text.length() && text.charAt(end) != character) {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            return end + 1;
        }
        boolean lineComment = text.startsWith("//", index) && text.charAt(index - 1) != ':';
        String closer =
                lineComment ? "\n" : text.startsWith("/*", index) ? "*/" : text.startsWith("{{--", index) ? "--}}" : "";
        int end = closer.isEmpty() ? index + 1 : text.indexOf(closer, index + 2);
        return end < 0 ? text.length() : end + closer.length();
    }

    void scan() {
        while (offset < text.length()) {
            boolean found = switch (text.charAt(offset)) {
                case '{' -> comment() || echo();
                case '@' -> escape() || block() || directive() || noteUnknownDirective();
                case '<' -> php() || componentTag();
                default -> false;
            };
            if (!found) {
                offset++;
            }
        }
        flushText();
    }

    private boolean comment() {
        int close = closerOf("{{--", "--}}", offset);
        if (close >= 0) {
            flushText();
            resumeAt(close + 4);
        }
        return close >= 0;
    }

    private boolean echo() {
        return echo("{!!", "!!}", false)
                || (!text.startsWith("{{!!", offset) && (echo("{{{", "}}}", true) || echo("{{", "}}", true)));
    }

    private boolean echo(String opener, String closer, boolean escapes) {
        int close = closerOf(opener, closer, offset);
        if (close <= offset + opener.length()) {
            return false;
        }
        flushText();
        SourcePosition position = source.at(offset);
        output.add(PhpToken.embedded(opener, position, EchoNode.syntax(escapes)));
        output.generated(
                "%s;", "the echo", source.at(close), new BladeTokens.Code(source, offset + opener.length(), close));
        output.keepNewLine();
        resumeAt(close + closer.length());
        return true;
    }

    /** An {@code @} before an echo or a directive is dropped, and what follows it is text. */
    private boolean escape() {
        int close = Math.max(closerOf("{{", "}}", offset + 1), closerOf("{!!", "!!}", offset + 1));
        boolean directive = startsDirective()
                && DIRECTIVE.matcher(text).region(offset + 1, text.length()).lookingAt();
        if ((close < 0 || text.startsWith("{{--", offset + 1)) && !directive) {
            return false;
        }
        flushText();
        textStart = offset + 1;
        offset = directive ? offset + 2 : close;
        return true;
    }

    private boolean block() {
        int verbatimEnd = closerOf("@verbatim", "@endverbatim", offset);
        if (verbatimEnd >= 0) {
            flushText();
            output.text(text.substring(offset + "@verbatim".length(), verbatimEnd), source.at(offset));
            resumeAt(verbatimEnd + "@endverbatim".length());
            return true;
        }
        Matcher name = DIRECTIVE.matcher(text).region(offset, text.length());
        if (!text.startsWith("@php", offset)
                || !name.lookingAt()
                || !name.group(1).equals("php")
                || text.startsWith("(", name.end())) {
            return false;
        }
        int close = closerOf("@php", "@endphp", offset);
        if (close >= 0) {
            flushText();
            output.generated("%s;", "@php", source.at(close), new BladeTokens.Code(source, name.end(), close));
            resumeAt(close + "@endphp".length());
        }
        return close >= 0;
    }

    private boolean directive() {
        Matcher match = DIRECTIVE.matcher(text).region(offset, text.length());
        Directives.Directive directive =
                startsDirective() && match.lookingAt() ? directives.find(match.group(1)) : null;
        boolean hasArguments = directive != null && text.startsWith("(", match.end());
        if (directive == null
                || source.isGenerated()
                || (!hasArguments && match.group(1).equals("php"))) {
            return false;
        }
        flushText();
        int close = hasArguments ? closingParenthesis(source, match.end()) : -1;
        BladeTokens.Code arguments = hasArguments ? new BladeTokens.Code(source, match.end() + 1, close) : null;
        directive.compile(new Directives.Call("@" + match.group(1), source.at(offset), arguments, output));
        resumeAt(hasArguments ? close + 1 : match.end(1));
        return true;
    }

    /** It stays text, so this never finds a construct. */
    private boolean noteUnknownDirective() {
        Matcher match = LIKELY_DIRECTIVE.matcher(text).region(offset, text.length());
        if (startsDirective() && match.lookingAt() && directives.find(match.group(1)) == null) {
            output.reference(BladeTokens.Target.UNKNOWN_DIRECTIVE, match.group(1), source.at(offset));
        }
        return false;
    }

    /** A directive does not follow a letter or digit, which keeps an e-mail address text. */
    private boolean startsDirective() {
        char before = offset == 0 ? ' ' : text.charAt(offset - 1);
        return before >= 0x80 || !(Character.isLetterOrDigit(before) || before == '_');
    }

    private boolean php() {
        if (!text.startsWith("<?", offset)) {
            return false;
        }
        Matcher opening = PHP_OPENING.matcher(text).region(offset, text.length());
        if (!opening.lookingAt()) {
            return false;
        }
        flushText();
        output.generated(opening.group().equals("<?=") ? "echo" : "", "<?=", source.at(offset), null);
        int stop = output.code(new BladeTokens.Code(source, opening.end(), text.length()));
        output.generated(";", "the PHP block", source.at(stop), null);
        resumeAt(Math.min(stop + 2, text.length()));
        return true;
    }

    private boolean componentTag() {
        if (!ComponentTagScanner.startsAt(text, offset)) {
            return false;
        }
        flushText();
        resumeAt(new ComponentTagScanner(source, offset, output).scan());
        return true;
    }

    /** The offset of the closer, if the opener is at {@code start} and is closed; else -1. */
    private int closerOf(String opener, String closer, int start) {
        if (!text.startsWith(opener, start) || exhausted.contains(closer)) {
            return -1;
        }
        int close = text.indexOf(closer, start + opener.length());
        if (close < 0) {
            exhausted.add(closer);
        }
        return close;
    }

    private void flushText() {
        output.text(text.substring(textStart, offset), source.at(textStart));
        textStart = offset;
    }

    private void resumeAt(int position) {
        offset = position;
        textStart = position;
    }
}
