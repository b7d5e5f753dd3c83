package io.github.laravelspring.validation;

import io.github.laravelspring.validation.internal.NamedRule;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * The built-in rules as methods, each named after its string and taking its parameters. Immutable, so a chain can be
 * a constant and can be extended in several ways.
 */
@CheckReturnValue
public final class RuleChain extends ComparisonChain implements CompositeRule {

    static final RuleChain EMPTY = new RuleChain(List.of());

    private final List<Object> rules;

    private RuleChain(List<Object> rules) {
        this.rules = rules;
    }

    /** Adds rules of any other form, such as {@link Rule#unique(String)} or {@link Password}. */
    public RuleChain rules(Object... others) {
        return new RuleChain(
                Stream.concat(rules.stream(), Arrays.stream(others)).toList());
    }

    public RuleChain rule(ValidationRule rule) {
        return rules(rule);
    }

    /** The {@code regex} rule with a Java pattern, which must be found somewhere in the text. */
    public RuleChain regex(Pattern pattern) {
        return rules(pattern);
    }

    @Override
    public List<?> toRules() {
        return rules;
    }

    @Override
    RuleChain named(String name, @Nullable Object... parameters) {
        return rules(NamedRule.of(name, parameters));
    }
}
