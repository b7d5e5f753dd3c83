package io.github.laravelspring.eloquent;

/** A model whose {@code delete()} sets {@code deleted_at}, and which queries then pass over. Only models implement it. */
public interface SoftDeletes {

    default String getDeletedAtColumn() {
        return "deleted_at";
    }

    default boolean trashed() {
        return ((Model<?>) this).getAttribute(getDeletedAtColumn()) != null;
    }

    /** False when a listener refused. */
    default boolean restore() {
        return new Persistence((Model<?>) this).restore(getDeletedAtColumn());
    }

    default boolean restoreQuietly() {
        return Model.withoutEvents(() -> restore());
    }
}
