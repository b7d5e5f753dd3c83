package io.github.laravelspring.view;

import org.jspecify.annotations.Nullable;

/** A function that templates call. */
@FunctionalInterface
public interface TemplateFunction {

    @Nullable
    Object call(TemplateArguments arguments);
}
