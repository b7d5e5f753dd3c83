package io.github.laravelspring.eloquent;

/** A relation through a pivot table that also has the type of one side. */
public final class MorphToMany<R extends Model<?>> extends AbstractBelongsToMany<R, MorphToMany<R>> {

    MorphToMany(Model<?> parent, PivotLink<R> link) {
        super(parent, link);
    }
}
