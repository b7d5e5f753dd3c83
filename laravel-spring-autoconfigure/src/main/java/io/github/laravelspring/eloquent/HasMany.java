package io.github.laravelspring.eloquent;

/** A relation to the models that have the parent's key. */
public final class HasMany<R extends Model<?>> extends AbstractHasMany<R, HasMany<R>> {

    HasMany(Model<?> parent, DirectLink<R> link) {
        super(parent, link);
    }
}
