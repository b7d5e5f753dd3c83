package io.github.laravelspring.expression.internal.library;

import org.jspecify.annotations.Nullable;

/** The part of a sequence that PHP means by an offset and a length, either of which may count from the end. */
record Slice(int start, int end) {

    static Slice of(int size, long offset, @Nullable Long length) {
        int start = (int) (offset < 0 ? Math.max(0, size + offset) : Math.min(offset, size));
        if (length == null) {
            return new Slice(start, size);
        }
        long end = length < 0 ? size + length : start + Math.min(length, size);
        return new Slice(start, (int) Math.max(start, Math.min(end, size)));
    }
}
