package io.github.laravelspring.eloquent;

/** A relation to one model by way of another. */
public final class HasOneThrough<R extends Model<?>> extends ToOneRelation<R, HasOneThrough<R>> {

    private final ThroughLink<R> link;

    HasOneThrough(Model<?> parent, ThroughLink<R> link) {
        super(parent);
        this.link = link;
    }

    @Override
    Link<R> link() {
        return link;
    }
}
