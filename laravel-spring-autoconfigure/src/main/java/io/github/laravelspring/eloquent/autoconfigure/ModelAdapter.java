package io.github.laravelspring.eloquent.autoconfigure;

import io.github.laravelspring.eloquent.AttributeCastException;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.Models;
import io.github.laravelspring.foundation.codec.ValueAdapter;
import io.github.laravelspring.foundation.codec.ValueCodecException;
import java.util.Map;

/** Stores a model with its loaded relations and unsaved changes. Reading it back runs no query. */
final class ModelAdapter implements ValueAdapter<Model<?>> {

    @Override
    @SuppressWarnings("unchecked")
    public Class<Model<?>> type() {
        return (Class<Model<?>>) (Class<?>) Model.class;
    }

    @Override
    public Object toStored(Model<?> model) {
        return Models.dehydrate(model);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Model<?> fromStored(Class<? extends Model<?>> actualType, Object stored) {
        try {
            return Models.hydrate(actualType, (Map<String, ?>) stored);
        } catch (IllegalStateException | AttributeCastException outdated) {
            throw new ValueCodecException(
                    "A stored " + actualType.getSimpleName() + " no longer fits its class. " + outdated.getMessage(),
                    outdated);
        }
    }
}
