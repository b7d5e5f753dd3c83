package io.github.laravelspring.eloquent;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A number of models from one {@link Factory}. */
public final class FactoryBatch<M extends Model<?>> {

    private final Factory<M, ?> factory;
    private final FactoryRecipe<M> recipe;
    private final ModelClass<M> modelClass;
    private final int count;

    FactoryBatch(Factory<M, ?> factory, int count) {
        Assert.isTrue(count >= 0, () -> "A factory cannot make " + count + " models.");
        this.factory = factory;
        this.recipe = factory.recipe();
        this.modelClass = factory.modelClass();
        this.count = count;
    }

    public ModelCollection<M> make() {
        return make(Map.of());
    }

    public ModelCollection<M> make(Map<String, ?> attributes) {
        return make(attributes, recipe.recycled);
    }

    public ModelCollection<M> create() {
        return create(Map.of());
    }

    public ModelCollection<M> create(Map<String, ?> attributes) {
        return create(attributes, List.of());
    }

    Class<M> modelType() {
        return modelClass.type;
    }

    ModelCollection<M> create(Map<String, ?> attributes, List<Model<?>> recycledByOwner) {
        List<Model<?>> recycled = Stream.concat(recipe.recycled.stream(), recycledByOwner.stream())
                .toList();
        ModelCollection<M> models = make(attributes, recycled);
        for (M model : models) {
            if (model.save()) {
                recipe.afterCreating.forEach(callback -> callback.accept(model, recycled));
            }
        }
        return models;
    }

    private ModelCollection<M> make(Map<String, ?> overrides, List<Model<?>> recycled) {
        Map<String, @Nullable Object> parentKeys = new LinkedHashMap<>();
        recipe.parents.forEach((relation, parent) ->
                parentKeys.putAll(modelClass.prototype().relation(relation).columnsPointingAt(parent.apply(recycled))));
        ModelCollection<M> models = new ModelCollection<>();
        for (int index = 0; index < count; index++) {
            Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
            putAll(attributes, factory.definition());
            putAll(attributes, parentKeys);
            for (FactoryRecipe.State state : recipe.states) {
                putAll(attributes, state.apply(Collections.unmodifiableMap(attributes), index));
            }
            putAll(attributes, overrides);
            attributes.replaceAll((column, value) -> resolve(value, attributes, recycled));
            M model = modelClass.newInstance();
            model.forceFill(attributes);
            recipe.afterMaking.forEach(callback -> callback.accept(model));
            models.add(model);
        }
        return models;
    }

    private void putAll(Map<String, @Nullable Object> attributes, Map<String, ?> more) {
        more.forEach((name, value) -> attributes.put(modelClass.columnOf(name), value));
    }

    @SuppressWarnings("unchecked")
    private static @Nullable Object resolve(
            @Nullable Object value, Map<String, @Nullable Object> attributes, List<Model<?>> recycled) {
        if (value instanceof Supplier<?> supplier) {
            return resolve(supplier.get(), attributes, recycled);
        }
        if (value instanceof Function<?, ?> function) {
            return resolve(
                    ((Function<Object, ?>) function).apply(Collections.unmodifiableMap(attributes)),
                    attributes,
                    recycled);
        }
        if (value instanceof Factory<?, ?> owner) {
            return owner.recycledOrCreated(recycled).getKey();
        }
        return value instanceof Model<?> owner ? owner.getKey() : value;
    }
}
