package io.github.laravelspring.eloquent.autoconfigure;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelCollection;
import io.github.laravelspring.foundation.codec.ValueAdapter;
import java.util.ArrayList;
import java.util.List;

/** Brings the result of a query back as a {@link ModelCollection}, where the codec alone would give a plainer list. */
final class ModelCollectionAdapter implements ValueAdapter<ModelCollection<?>> {

    @Override
    @SuppressWarnings("unchecked")
    public Class<ModelCollection<?>> type() {
        return (Class<ModelCollection<?>>) (Class<?>) ModelCollection.class;
    }

    @Override
    public Object toStored(ModelCollection<?> models) {
        return new ArrayList<>(models);
    }

    @Override
    public ModelCollection<?> fromStored(Class<? extends ModelCollection<?>> actualType, Object stored) {
        ModelCollection<Model<?>> models = new ModelCollection<>();
        ((List<?>) stored).forEach(model -> models.add((Model<?>) model));
        return models;
    }
}
