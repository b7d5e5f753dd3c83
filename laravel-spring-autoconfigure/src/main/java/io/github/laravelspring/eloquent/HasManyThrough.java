package io.github.laravelspring.eloquent;

/** A relation to the children of the parent's children. */
public final class HasManyThrough<R extends Model<?>> extends ToManyRelation<R, HasManyThrough<R>> {

    private final ThroughLink<R> link;

    HasManyThrough(Model<?> parent, ThroughLink<R> link) {
        super(parent);
        this.link = link;
    }

    @Override
    Link<R> link() {
        return link;
    }
}
