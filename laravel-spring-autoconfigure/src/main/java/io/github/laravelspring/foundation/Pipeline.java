package io.github.laravelspring.foundation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.lang.CheckReturnValue;

/** Passes a value through stages, in order: {@code Pipeline.send(order).pipe(Discount.class).thenReturn()}. */
public final class Pipeline<T> {

    private final T value;
    private final List<Pipe<T>> pipes;

    private Pipeline(T value, List<Pipe<T>> pipes) {
        this.value = value;
        this.pipes = pipes;
    }

    @CheckReturnValue
    public static <T> Pipeline<T> send(T value) {
        return new Pipeline<>(value, List.of());
    }

    /** Adds stages after those that are there. */
    @CheckReturnValue
    public Pipeline<T> through(List<? extends Pipe<T>> stages) {
        List<Pipe<T>> extended = new ArrayList<>(pipes);
        extended.addAll(stages);
        return new Pipeline<>(value, extended);
    }

    @CheckReturnValue
    public Pipeline<T> pipe(Pipe<T> stage) {
        return through(List.of(stage));
    }

    /** Adds a stage that the container makes when the value reaches it. */
    @CheckReturnValue
    public Pipeline<T> pipe(Class<? extends Pipe<T>> stage) {
        return pipe((passed, next) -> App.make(stage).handle(passed, next));
    }

    public T then(UnaryOperator<T> destination) {
        return pass(value, 0, destination);
    }

    public T thenReturn() {
        return then(UnaryOperator.identity());
    }

    private T pass(T passed, int index, UnaryOperator<T> destination) {
        if (index == pipes.size()) {
            return destination.apply(passed);
        }
        return pipes.get(index).handle(passed, next -> pass(next, index + 1, destination));
    }
}
