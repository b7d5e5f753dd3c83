package io.github.laravelspring.eloquent;

/** A relation to the models that have the parent's type and key. */
public final class MorphMany<R extends Model<?>> extends AbstractHasMany<R, MorphMany<R>> {

    MorphMany(Model<?> parent, DirectLink<R> link) {
        super(parent, link);
    }
}
