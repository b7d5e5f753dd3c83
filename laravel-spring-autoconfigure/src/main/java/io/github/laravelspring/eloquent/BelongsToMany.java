package io.github.laravelspring.eloquent;

/** A relation through a pivot table that has the keys of both sides. */
public final class BelongsToMany<R extends Model<?>> extends AbstractBelongsToMany<R, BelongsToMany<R>> {

    BelongsToMany(Model<?> parent, PivotLink<R> link) {
        super(parent, link);
    }
}
