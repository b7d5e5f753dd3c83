package io.github.laravelspring.validation;

import io.github.laravelspring.support.internal.EnumValues;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.CheckReturnValue;

/**
 * A constant of an enum, written as its {@code @JsonValue} or, in an enum without one, as its name in any case.
 * Immutable.
 */
@CheckReturnValue
public final class EnumRule<E extends Enum<E>> implements ValidationRule {

    private final Class<E> type;
    private final Predicate<Object> allowed;

    EnumRule(Class<E> type, Predicate<Object> allowed) {
        this.type = type;
        this.allowed = allowed;
    }

    public EnumRule<E> only(Collection<E> constants) {
        return new EnumRule<>(type, allowed.and(Set.copyOf(constants)::contains));
    }

    public EnumRule<E> except(Collection<E> constants) {
        return new EnumRule<>(type, allowed.and(Predicate.not(Set.copyOf(constants)::contains)));
    }

    @Override
    public void validate(String attribute, @Nullable Object value, RuleContext context) {
        if (Optional.<Object>ofNullable(EnumValues.find(type, value))
                .filter(allowed)
                .isEmpty()) {
            context.fail();
        }
    }
}
