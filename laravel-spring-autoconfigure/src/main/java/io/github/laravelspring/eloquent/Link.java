package io.github.laravelspring.eloquent;

import org.jspecify.annotations.Nullable;

/** How the rows of a related table are tied to a parent's. */
interface Link<R extends Model<?>> {

    ModelClass<R> related();

    /** The parent's column that the related rows are found by. */
    String parentColumn();

    /** Adds what joins and conditions it needs, and returns the column that equals the parent's. */
    String applyTo(ModelQuery<R> query, String parentTable);

    /** What that column held for a model of the query's result. */
    @Nullable
    Object parentValueOf(R model);
}
