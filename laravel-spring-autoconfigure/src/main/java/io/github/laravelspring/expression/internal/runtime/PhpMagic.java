package io.github.laravelspring.expression.internal.runtime;

import org.jspecify.annotations.Nullable;

/** An object that answers to any property and method, as one with {@code __get} and {@code __call} does in PHP. */
public interface PhpMagic {

    @Nullable
    Object get(PhpFrame frame, String name);

    @Nullable
    Object call(PhpFrame frame, String name, @Nullable Object[] arguments);
}
