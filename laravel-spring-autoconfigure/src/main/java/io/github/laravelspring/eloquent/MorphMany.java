package io.github.laravelspring.eloquent;

/** A relation to the models that have the parent's type and key. */
public final class MorphMany<R extends Model<?>> extends AbstractHasMany<R, MorphMany<R>> {

    MorphMany(Model<?> parent, DirectLink<R> link) {
        super(parent, link);
    }

    /** What a model's own {@code morphMany} gives, for a relation that an interface's default method defines. */
    public static <R extends Model<?>> MorphMany<R> of(Model<?> parent, Class<R> related, String name) {
        return parent.morphMany(related, name);
    }
}
