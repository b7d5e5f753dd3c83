package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** A relation to any number of models. */
public abstract class ToManyRelation<R extends Model<?>, S extends ToManyRelation<R, S>> extends Relation<R, S> {

    ToManyRelation(Model<?> parent) {
        super(parent);
    }

    /** The related models, which are loaded once if need be. */
    @SuppressWarnings("unchecked")
    public ModelCollection<R> all() {
        return (ModelCollection<R>) requireNonNull(value());
    }

    @Override
    final Object fetch() {
        return valueFor(parent, keyOf(parent, link().parentColumn()) == null ? List.of() : query().get());
    }

    @Override
    Object valueFor(Model<?> owner, List<R> related) {
        return new ModelCollection<>(related);
    }
}
