package io.github.laravelspring.eloquent;

/** A relation to the one model that has the parent's key. */
public final class HasOne<R extends Model<?>> extends AbstractHasOne<R, HasOne<R>> {

    HasOne(Model<?> parent, DirectLink<R> link) {
        super(parent, link);
    }
}
