package io.github.laravelspring.expression.internal.runtime;

/** An object that {@code count()} takes, though it cannot be iterated. */
public interface PhpCountable {

    int count();
}
