package io.github.laravelspring.eloquent;

import java.util.List;

/** Like {@link Prunable}, but a chunk goes in one statement: no model is read, so no hook or event runs. */
public interface MassPrunable extends Prunable {

    @Override
    default long pruneAll(int chunkSize) {
        Model<?> model = (Model<?>) this;
        long pruned = 0;
        int deleted;
        do {
            ModelQuery<?> stale = prunable().includingTrashed();
            List<?> keys = stale.limit(chunkSize).pluck(stale.qualifyColumn(model.getKeyName()));
            deleted = stale.getConnection()
                    .table(model.getTable())
                    .whereIn(model.getKeyName(), keys)
                    .delete();
            pruned += deleted;
        } while (deleted > 0);
        return pruned;
    }
}
