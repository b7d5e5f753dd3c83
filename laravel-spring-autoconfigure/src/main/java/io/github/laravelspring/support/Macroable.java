package io.github.laravelspring.support;

import org.jspecify.annotations.Nullable;

/** An object with macros. Templates call them like its methods. */
public interface Macroable {

    boolean hasMacro(String name);

    /** Runs the macro. An unknown name is an {@link IllegalArgumentException}. */
    @Nullable
    Object call(String name, @Nullable Object... arguments);
}
