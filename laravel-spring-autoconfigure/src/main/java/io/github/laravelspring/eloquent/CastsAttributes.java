package io.github.laravelspring.eloquent;

import io.github.laravelspring.eloquent.attributes.CastUsing;

/**
 * Converts a field to and from its column; see {@link CastUsing}. It is never given null, and must be thread-safe.
 *
 * @param <T> the field's type
 */
public interface CastsAttributes<T> {

    /** The field's value for what the column holds, or for what mass assignment was given. */
    T get(Object stored);

    /** What the column is to hold. */
    Object set(T value);
}
