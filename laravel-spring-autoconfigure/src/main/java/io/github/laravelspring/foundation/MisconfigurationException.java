package io.github.laravelspring.foundation;

import org.jspecify.annotations.Nullable;

/** A mistake in the application's set-up. At start-up it is reported with its cure and without a stack trace. */
public class MisconfigurationException extends RuntimeException {

    private final String problem;
    private final String cure;

    public MisconfigurationException(String problem, String cure) {
        this(problem, cure, null);
    }

    public MisconfigurationException(String problem, String cure, @Nullable Throwable cause) {
        super(problem + " " + cure, cause);
        this.problem = problem;
        this.cure = cure;
    }

    public String problem() {
        return problem;
    }

    public String cure() {
        return cure;
    }
}
