package io.github.laravelspring.validation;

import org.jspecify.annotations.Nullable;

/** A rule is unknown or has wrong parameters. This is the programmer's mistake; input never causes it. */
public final class InvalidRuleException extends IllegalArgumentException {

    public InvalidRuleException(String field, String problem, @Nullable Throwable cause) {
        super("The rules of '" + field + "' are wrong: " + problem, cause);
    }
}
