package io.github.laravelspring.expression.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A fault in parsing or running PHP. The innermost node that it passes through gives it its position. */
public final class PhpError extends RuntimeException {

    private final String problem;
    private transient @Nullable SourcePosition position;

    public PhpError(String problem) {
        this(problem, null);
    }

    public PhpError(String problem, @Nullable Throwable cause) {
        super(problem, cause);
        this.problem = problem;
    }

    /** The failure with a position; what Java code threw becomes the cause. */
    public static PhpError located(RuntimeException failure, SourcePosition position) {
        if (failure instanceof PhpError error) {
            return error.at(position);
        }
        String message = failure.getMessage();
        String type = failure.getClass().getSimpleName();
        return new PhpError(message == null ? type : type + ": " + message, failure).at(position);
    }

    public PhpError at(SourcePosition where) {
        if (position == null) {
            position = where;
        }
        return this;
    }

    public String problem() {
        return problem;
    }

    public @Nullable SourcePosition position() {
        return position;
    }

    @Override
    public String getMessage() {
        return position == null ? problem : position.describe(problem);
    }
}
