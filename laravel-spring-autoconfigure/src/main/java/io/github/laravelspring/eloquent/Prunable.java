package io.github.laravelspring.eloquent;

/** A model whose stale rows {@code model:prune} deletes for good, one by one and with their events. */
public interface Prunable {

    /** The rows to delete. It is called on a blank instance. */
    ModelQuery<?> prunable();

    /** Runs on each model just before it is deleted. */
    default void pruning() {}

    /** Returns how many were deleted. */
    default long pruneAll(int chunkSize) {
        long pruned = 0;
        for (Model<?> model : prunable().includingTrashed().lazyById(chunkSize)) {
            ((Prunable) model).pruning();
            pruned += model.forceDelete() ? 1 : 0;
        }
        return pruned;
    }
}
