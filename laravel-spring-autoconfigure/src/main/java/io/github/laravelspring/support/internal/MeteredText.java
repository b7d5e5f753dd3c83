package io.github.laravelspring.support.internal;

import java.util.function.Supplier;

/** Text that can be read only so often, which stops a regular expression that backtracks without end. */
public final class MeteredText implements CharSequence {

    private final String text;
    private final Supplier<RuntimeException> exhausted;
    private long reads;

    /** @param exhausted gives what to throw at the read after the last */
    public MeteredText(String text, long reads, Supplier<RuntimeException> exhausted) {
        this.text = text;
        this.reads = reads;
        this.exhausted = exhausted;
    }

    @Override
    public char charAt(int index) {
        if (--reads < 0) {
            throw exhausted.get();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
