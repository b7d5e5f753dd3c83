package io.github.laravelspring.eloquent;

/** A relation to the one model that has the parent's type and key. */
public final class MorphOne<R extends Model<?>> extends AbstractHasOne<R, MorphOne<R>> {

    MorphOne(Model<?> parent, DirectLink<R> link) {
        super(parent, link);
    }
}
