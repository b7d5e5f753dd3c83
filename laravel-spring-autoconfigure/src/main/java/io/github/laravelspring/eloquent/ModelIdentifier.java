package io.github.laravelspring.eloquent;

import io.github.laravelspring.support.Internal;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Names a model's row, as a job's payload does.
 *
 * @param connection null for the default one
 */
@Internal
public record ModelIdentifier(
        Class<? extends Model<?>> type,
        Object key,
        @Nullable String connection) {

    public static ModelIdentifier of(Model<?> model) {
        Object key = ModelRegistry.values().toStored(model.getKey());
        Assert.isTrue(
                key != null, () -> "This " + model.getClass().getSimpleName() + " has no key yet: save it first.");
        return new ModelIdentifier(model.modelClass().type, key, model.getConnectionName());
    }

    /**
     * Reads the model, even if it is soft-deleted or a global scope would hide it.
     *
     * @throws ModelNotFoundException when the row is gone
     */
    public Model<?> restore() {
        return Models.of(type).on(connection).withoutGlobalScopes().findOrFail(key);
    }
}
