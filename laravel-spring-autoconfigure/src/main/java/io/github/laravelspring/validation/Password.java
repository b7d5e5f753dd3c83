package io.github.laravelspring.validation;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.validation.internal.NamedRule;
import io.github.laravelspring.validation.internal.RuleCompiler;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.lang.CheckReturnValue;

/** The strength that a password must have. Immutable: each method returns a stricter rule. */
@CheckReturnValue
public final class Password implements CompositeRule {

    private final RuleChain rules;
    private final int allowedBreaches;

    private Password(RuleChain rules, int allowedBreaches) {
        this.rules = rules;
        this.allowedBreaches = allowedBreaches;
    }

    public static Password min(int length) {
        return new Password(Rule.string().min(length), -1);
    }

    /** The application's rule for passwords, looked up when it is used: eight characters, unless it was set. */
    public static CompositeRule defaults() {
        return () -> List.of(Facade.root(RuleCompiler.class).defaultPassword());
    }

    /** Sets the application's rule for passwords, usually from a service provider's {@code boot}. */
    public static void defaults(Supplier<Password> rule) {
        Facade.root(RuleCompiler.class).setDefaultPassword(rule);
    }

    public Password max(int length) {
        return new Password(rules.max(length), allowedBreaches);
    }

    public Password letters() {
        return rules(NamedRule.of("password.letters"));
    }

    public Password mixedCase() {
        return rules(NamedRule.of("password.mixed"));
    }

    public Password numbers() {
        return rules(NamedRule.of("password.numbers"));
    }

    public Password symbols() {
        return rules(NamedRule.of("password.symbols"));
    }

    public Password uncompromised() {
        return uncompromised(0);
    }

    /** Refuses a password that {@link BreachedPasswords} has seen more often. Only an otherwise valid one is looked up. */
    public Password uncompromised(int threshold) {
        return new Password(rules, threshold);
    }

    public Password rules(Object... others) {
        return new Password(rules.rules(others), allowedBreaches);
    }

    @Override
    public List<?> toRules() {
        return allowedBreaches < 0
                ? List.of(rules)
                : List.of(rules, NamedRule.of("password.uncompromised", allowedBreaches));
    }
}
