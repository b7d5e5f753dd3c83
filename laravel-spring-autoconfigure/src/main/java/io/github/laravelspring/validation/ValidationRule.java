package io.github.laravelspring.validation;

import org.jspecify.annotations.Nullable;

/**
 * A rule of your own. One instance may serve many threads at once, since all that varies comes through the context.
 *
 * <pre>{@code
 * Rule.of((attribute, value, context) -> {
 *     if ("root".equals(value)) {
 *         context.fail("That :attribute is reserved.");
 *     }
 * })
 * }</pre>
 */
@FunctionalInterface
public interface ValidationRule {

    void validate(String attribute, @Nullable Object value, RuleContext context);

    /** Whether the rule also runs when the field is absent or blank. */
    default boolean isImplicit() {
        return false;
    }
}
