package io.github.laravelspring.auth;

import java.io.Serializable;

/**
 * A rule for {@link AccessGate#define}, whose parameters are written with their types. It returns a boolean or a {@link
 * GateResponse}. It is not asked about guests, or about users and arguments of other types, who are denied.
 */
public interface Ability extends Serializable {

    @FunctionalInterface
    interface OfUser<U> extends Ability {
        Object check(U user);
    }

    @FunctionalInterface
    interface OfOne<U, A> extends Ability {
        Object check(U user, A argument);
    }

    @FunctionalInterface
    interface OfTwo<U, A, B> extends Ability {
        Object check(U user, A first, B second);
    }
}
