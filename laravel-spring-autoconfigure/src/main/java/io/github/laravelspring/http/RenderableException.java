package io.github.laravelspring.http;

import org.jspecify.annotations.Nullable;

/** An exception that knows its own response. */
public interface RenderableException {

    /** Null leaves the exception to the usual rendering. */
    @Nullable
    Response render(Request request);
}
