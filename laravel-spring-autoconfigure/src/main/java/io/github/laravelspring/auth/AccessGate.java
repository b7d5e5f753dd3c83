package io.github.laravelspring.auth;

import io.github.laravelspring.foundation.Swappable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The application's abilities and policies. As an {@link Authorizer}, it answers for the current user. */
@Swappable
public interface AccessGate extends Authorizer {

    <U> void define(String ability, Ability.OfUser<U> rule);

    <U, A> void define(String ability, Ability.OfOne<U, A> rule);

    <U, A, B> void define(String ability, Ability.OfTwo<U, A, B> rule);

    /** Needed only for a policy that is not found by its name: the subject's with "Policy", beside it or in a sibling package "policies". */
    void policy(Class<?> subject, Class<?> policy);

    /** Is asked first about users of a type. Any answer but null is final. */
    <U> void before(Class<U> userType, BiFunction<U, String, @Nullable Boolean> callback);

    /** Is asked when no ability or policy has answered. */
    <U> void after(Class<U> userType, BiFunction<U, String, @Nullable Boolean> callback);

    boolean has(String ability);

    Authorizer forUser(@Nullable Object user);
}
