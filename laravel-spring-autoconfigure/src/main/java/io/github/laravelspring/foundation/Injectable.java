package io.github.laravelspring.foundation;

import java.io.Serializable;

/** A lambda whose parameters come from the container. It is serializable so that their types can be read. */
public interface Injectable extends Serializable {

    @FunctionalInterface
    interface One<A, R> extends Injectable {
        R apply(A first);
    }

    @FunctionalInterface
    interface Two<A, B, R> extends Injectable {
        R apply(A first, B second);
    }

    @FunctionalInterface
    interface Three<A, B, C, R> extends Injectable {
        R apply(A first, B second, C third);
    }
}
