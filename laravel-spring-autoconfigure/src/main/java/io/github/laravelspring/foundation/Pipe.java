package io.github.laravelspring.foundation;

import java.util.function.UnaryOperator;

/** One stage of a {@link Pipeline}. It may change the value, act after {@code next}, or stop by not calling it. */
@FunctionalInterface
public interface Pipe<T> {

    T handle(T value, UnaryOperator<T> next);
}
