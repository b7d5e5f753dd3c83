package io.github.laravelspring.expression.internal.runtime;

/** A place in a source. Lines and columns count from 1. */
public record SourcePosition(SourceText source, int offset) {

    private static final int EXCERPT_RADIUS = 80;

    public int line() {
        String before = source.text().substring(0, offset);
        return (int) before.chars().filter(character -> character == '\n').count() + 1;
    }

    public int column() {
        return source.text().codePointCount(lineStart(), offset) + 1;
    }

    public PhpError error(String message) {
        return new PhpError(message).at(this);
    }

    /** The problem, where it is, and the line itself with a caret beneath the place. */
    public String describe(String problem) {
        String text = source.text();
        int lineEnd = text.indexOf('\n', offset);
        int start = Math.max(lineStart(), offset - EXCERPT_RADIUS);
        int end = Math.min(lineEnd < 0 ? text.length() : lineEnd, offset + EXCERPT_RADIUS);
        String excerpt = text.substring(start, end).replace('\t', ' ').stripTrailing();
        return source.name() + ":" + line() + ":" + column() + ": " + problem + "\n    " + excerpt + "\n    "
                + " ".repeat(text.codePointCount(start, offset)) + "^";
    }

    private int lineStart() {
        return source.text().lastIndexOf('\n', offset - 1) + 1;
    }
}
