package io.github.laravelspring.support;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Branches and detours within a chain of calls.
 *
 * @param <S> the implementing type itself
 */
public interface Conditionable<S> {

    default S when(boolean condition, UnaryOperator<S> action) {
        return when(condition, action, UnaryOperator.identity());
    }

    default S when(boolean condition, UnaryOperator<S> action, UnaryOperator<S> otherwise) {
        return (condition ? action : otherwise).apply(self());
    }

    default S unless(boolean condition, UnaryOperator<S> action) {
        return when(!condition, action);
    }

    default S unless(boolean condition, UnaryOperator<S> action, UnaryOperator<S> otherwise) {
        return when(!condition, action, otherwise);
    }

    default S tap(Consumer<? super S> action) {
        action.accept(self());
        return self();
    }

    default <R extends @Nullable Object> R pipe(Function<? super S, R> function) {
        return function.apply(self());
    }

    default S pipeThrough(List<UnaryOperator<S>> steps) {
        S result = self();
        for (UnaryOperator<S> step : steps) {
            result = step.apply(result);
        }
        return result;
    }

    @SuppressWarnings("unchecked")
    private S self() {
        return (S) this;
    }
}
