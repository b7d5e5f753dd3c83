package io.github.laravelspring.auth;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers what one user may do. The first argument, or its class, picks the policy. What nothing allows is denied. */
@FunctionalInterface
public interface Authorizer {

    GateResponse inspect(String ability, @Nullable Object... arguments);

    default boolean allows(String ability, @Nullable Object... arguments) {
        return inspect(ability, arguments).allowed();
    }

    default boolean denies(String ability, @Nullable Object... arguments) {
        return !allows(ability, arguments);
    }

    /** Whether all are allowed. */
    default boolean check(List<String> abilities, @Nullable Object... arguments) {
        return abilities.stream().allMatch(ability -> allows(ability, arguments));
    }

    default boolean any(List<String> abilities, @Nullable Object... arguments) {
        return abilities.stream().anyMatch(ability -> allows(ability, arguments));
    }

    default boolean none(List<String> abilities, @Nullable Object... arguments) {
        return !any(abilities, arguments);
    }

    /** Throws an {@link AuthorizationException} when the ability is denied. */
    default void authorize(String ability, @Nullable Object... arguments) {
        GateResponse response = inspect(ability, arguments);
        if (response.denied()) {
            throw new AuthorizationException(response);
        }
    }
}
