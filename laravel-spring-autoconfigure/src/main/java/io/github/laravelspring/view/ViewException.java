package io.github.laravelspring.view;

import org.jspecify.annotations.Nullable;

/** A fault in a template. The message names its file, line and column; what Java code threw there is the cause. */
public class ViewException extends RuntimeException {

    public ViewException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
