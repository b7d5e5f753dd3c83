package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.internal.AliasedName;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Str;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A list of models, which can load relations for all of them at once. */
public final class ModelCollection<M extends Model<?>> extends FluentList<M> {

    private static final long serialVersionUID = 1;

    public ModelCollection() {}

    public ModelCollection(Iterable<? extends M> models) {
        super(models);
    }

    static ModelCollection<?> from(Iterable<?> models) {
        if (models instanceof ModelCollection<?> collection) {
            return collection;
        }
        ModelCollection<Model<?>> collection = new ModelCollection<>();
        models.forEach(model -> collection.add((Model<?>) model));
        return collection;
    }

    public FluentList<Object> modelKeys() {
        return FluentList.make(Keys.of(this));
    }

    public @Nullable M find(Object key) {
        return first(model -> Keys.same(model.getKey(), key));
    }

    /** The models that have these keys, or the keys of these models. */
    public ModelCollection<M> only(Collection<?> modelsOrKeys) {
        return new ModelCollection<>(stream().filter(isAmong(modelsOrKeys)).toList());
    }

    /** Chooses by key, where a plain list chooses by position. */
    @Override
    public ModelCollection<M> only(int... keys) {
        return only(Arrays.stream(keys).boxed().toList());
    }

    /** The models that {@link #only(Collection)} leaves out. */
    public ModelCollection<M> except(Collection<?> modelsOrKeys) {
        return new ModelCollection<>(
                stream().filter(isAmong(modelsOrKeys).negate()).toList());
    }

    /** Chooses by key, where a plain list chooses by position. */
    @Override
    public ModelCollection<M> except(int... keys) {
        return except(Arrays.stream(keys).boxed().toList());
    }

    /** Compares by key, so a row that was read twice counts as one model. So does {@link #intersect}. */
    @Override
    public ModelCollection<M> diff(Iterable<?> others) {
        return except(FluentList.make(others));
    }

    @Override
    public ModelCollection<M> intersect(Iterable<?> others) {
        return only(FluentList.make(others));
    }

    /** Loads relations, written as for {@link ModelQuery#with(String...)}, even where they are loaded. */
    public ModelCollection<M> load(String... relations) {
        return loadWith(query -> query.with(relations), false);
    }

    public <R extends Model<?>> ModelCollection<M> load(
            Function<M, Relation<R, ?>> relation, Consumer<ModelQuery<R>> constraint) {
        return loadWith(query -> query.with(relation, constraint), false);
    }

    public ModelCollection<M> loadMissing(String... relations) {
        return loadWith(query -> query.with(relations), true);
    }

    /** Counts relations with one query; {@link Model#countOf} reads the result. The models must be of one class. */
    public ModelCollection<M> loadCount(String... relations) {
        if (isEmpty()) {
            return this;
        }
        ModelQuery<Model<?>> query = get(0).unscopedQuery();
        String key = get(0).getKeyName();
        Map<String, Model<?>> counted = new HashMap<>();
        List<?> keys = stream().map(Model::getKey).toList();
        Model.withoutEvents(() -> query.select(query.qualifyColumn(key))
                        .withCount(relations)
                        .whereIn(query.qualifyColumn(key), keys)
                        .get())
                .forEach(row -> counted.put(Keys.text(requireNonNull(row.getKey())), row));
        for (M model : this) {
            Model<?> row = model.getKey() == null ? null : counted.get(Keys.text(requireNonNull(model.getKey())));
            for (String relation : relations) {
                AliasedName name = AliasedName.parse(relation);
                String column = requireNonNullElse(name.alias(), Str.snake(name.name()) + "_count");
                model.attributes().setClean(column, row == null ? 0L : row.getAttribute(column));
            }
        }
        return this;
    }

    public ModelCollection<M> makeHidden(String... names) {
        forEach(model -> model.makeHidden(names));
        return this;
    }

    public ModelCollection<M> makeVisible(String... names) {
        forEach(model -> model.makeVisible(names));
        return this;
    }

    /** A query for just these models. */
    public ModelQuery<M> toQuery() {
        Assert.state(!isEmpty(), "An empty collection does not know its model.");
        return queryOfFirst().whereKey(this);
    }

    private Predicate<M> isAmong(Collection<?> modelsOrKeys) {
        Set<String> keys = Keys.of(modelsOrKeys).stream().map(Keys::text).collect(Collectors.toSet());
        return model -> model.getKey() != null && keys.contains(Keys.text(requireNonNull(model.getKey())));
    }

    private ModelCollection<M> loadWith(Consumer<ModelQuery<M>> choice, boolean onlyMissing) {
        if (!isEmpty()) {
            queryOfFirst().tap(choice).options.eagerLoads.loadInto(this, onlyMissing);
        }
        return this;
    }

    @SuppressWarnings("unchecked")
    private ModelQuery<M> queryOfFirst() {
        return (ModelQuery<M>) get(0).unscopedQuery();
    }
}
