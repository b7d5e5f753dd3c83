package io.github.laravelspring.eloquent;

/** A condition, order or eager load that every query of a model gets. */
@FunctionalInterface
public interface GlobalScope {

    /** Its conditions hold whatever {@code orWhere} the query has. */
    void apply(ModelQuery<?> query);
}
