package io.github.laravelspring.eloquent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a factory has been asked for beyond its definition. The lists of models are those to recycle. */
final class FactoryRecipe<M extends Model<?>> {

    /** Gives attributes, knowing those so far and the model's place in its batch. */
    @FunctionalInterface
    interface State {
        Map<String, ?> apply(Map<String, @Nullable Object> current, int index);
    }

    final List<State> states = new ArrayList<>();
    final Map<String, Function<List<Model<?>>, Model<?>>> parents = new LinkedHashMap<>();
    final List<Consumer<M>> afterMaking = new ArrayList<>();
    final List<BiConsumer<M, List<Model<?>>>> afterCreating = new ArrayList<>();
    final List<Model<?>> recycled = new ArrayList<>();

    FactoryRecipe<M> copy() {
        FactoryRecipe<M> copy = new FactoryRecipe<>();
        copy.states.addAll(states);
        copy.parents.putAll(parents);
        copy.afterMaking.addAll(afterMaking);
        copy.afterCreating.addAll(afterCreating);
        copy.recycled.addAll(recycled);
        return copy;
    }
}
