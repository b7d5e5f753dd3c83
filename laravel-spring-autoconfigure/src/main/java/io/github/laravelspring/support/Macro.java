package io.github.laravelspring.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method added to a type at run time. */
@FunctionalInterface
public interface Macro<T> {

    @Nullable
    Object call(T target, List<@Nullable Object> arguments);
}
