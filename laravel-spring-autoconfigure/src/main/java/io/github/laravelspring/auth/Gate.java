package io.github.laravelspring.auth;

import io.github.laravelspring.foundation.Facade;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The facade of {@link AccessGate}. */
public final class Gate {

    private Gate() {}

    public static <U> void define(String ability, Ability.OfUser<U> rule) {
        gate().define(ability, rule);
    }

    public static <U, A> void define(String ability, Ability.OfOne<U, A> rule) {
        gate().define(ability, rule);
    }

    public static <U, A, B> void define(String ability, Ability.OfTwo<U, A, B> rule) {
        gate().define(ability, rule);
    }

    public static void policy(Class<?> subject, Class<?> policy) {
        gate().policy(subject, policy);
    }

    public static <U> void before(Class<U> userType, BiFunction<U, String, @Nullable Boolean> callback) {
        gate().before(userType, callback);
    }

    public static <U> void after(Class<U> userType, BiFunction<U, String, @Nullable Boolean> callback) {
        gate().after(userType, callback);
    }

    public static boolean has(String ability) {
        return gate().has(ability);
    }

    public static Authorizer forUser(@Nullable Object user) {
        return gate().forUser(user);
    }

    public static boolean allows(String ability, @Nullable Object... arguments) {
        return gate().allows(ability, arguments);
    }

    public static boolean denies(String ability, @Nullable Object... arguments) {
        return gate().denies(ability, arguments);
    }

    public static boolean check(List<String> abilities, @Nullable Object... arguments) {
        return gate().check(abilities, arguments);
    }

    public static boolean any(List<String> abilities, @Nullable Object... arguments) {
        return gate().any(abilities, arguments);
    }

    public static boolean none(List<String> abilities, @Nullable Object... arguments) {
        return gate().none(abilities, arguments);
    }

    public static void authorize(String ability, @Nullable Object... arguments) {
        gate().authorize(ability, arguments);
    }

    public static GateResponse inspect(String ability, @Nullable Object... arguments) {
        return gate().inspect(ability, arguments);
    }

    private static AccessGate gate() {
        return Facade.root(AccessGate.class);
    }
}
