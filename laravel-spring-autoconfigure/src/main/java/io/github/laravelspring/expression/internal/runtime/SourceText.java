package io.github.laravelspring.expression.internal.runtime;

import org.jspecify.annotations.Nullable;

/** The text of a template or language file, or code that was generated for one place in such a file. */
public final class SourceText {

    /** The longest source that is parsed, in characters. */
    public static final int MAX_LENGTH = 4 * 1024 * 1024;

    private final String name;
    private final String text;
    private final @Nullable SourcePosition origin;

    private SourceText(String name, String text, @Nullable SourcePosition origin) {
        this.name = name;
        this.text = text;
        this.origin = origin;
    }

    public static SourceText of(String name, String text) {
        SourceText source = new SourceText(name, text, null);
        if (text.length() > MAX_LENGTH) {
            throw source.at(0).error("The source is longer than the limit of " + MAX_LENGTH + " characters.");
        }
        return source;
    }

    /** Code whose faults are reported at {@code origin}, under the name of what it was generated for. */
    public static SourceText generated(String name, String code, SourcePosition origin) {
        return new SourceText(name, code, origin);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public boolean isGenerated() {
        return origin != null;
    }

    public SourcePosition at(int offset) {
        return origin != null ? origin : new SourcePosition(this, Math.min(offset, text.length()));
    }
}
