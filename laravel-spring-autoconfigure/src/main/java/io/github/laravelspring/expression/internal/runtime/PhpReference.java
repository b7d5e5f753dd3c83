package io.github.laravelspring.expression.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A variable or element that was passed by reference. */
public interface PhpReference {

    @Nullable
    Object get();

    void set(@Nullable Object value);

    default boolean isVariable() {
        return false;
    }

    /** A reference that nothing else sees. */
    static PhpReference to(@Nullable Object value) {
        return new PhpFrame.Cell(value);
    }
}
