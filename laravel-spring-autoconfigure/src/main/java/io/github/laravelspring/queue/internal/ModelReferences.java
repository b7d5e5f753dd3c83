package io.github.laravelspring.queue.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelIdentifier;
import io.github.laravelspring.eloquent.ModelNotFoundException;
import io.github.laravelspring.eloquent.Models;
import io.github.laravelspring.eloquent.MorphTo;
import io.github.laravelspring.foundation.codec.ValueAdapter;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.codec.ValueCodecException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stores a model in a job as its key and the names of its loaded relations, and reads it afresh for each attempt. */
public final class ModelReferences implements ValueAdapter<Model<?>> {

    private static final int MAX_RELATION_DEPTH = 8;

    private ModelReferences() {}

    /** The codec, storing models this way. */
    public static ValueCodec addTo(ValueCodec codec) {
        return codec.with(new ModelReferences());
    }

    @Override
    @SuppressWarnings("unchecked")
    public Class<Model<?>> type() {
        return (Class<Model<?>>) (Class<?>) Model.class;
    }

    @Override
    public Object toStored(Model<?> model) {
        if (model.getKey() == null) {
            throw new ValueCodecException("A " + model.getClass().getSimpleName()
                    + " is stored by its key, and has none yet: save it first.");
        }
        ModelIdentifier identifier = ModelIdentifier.of(model);
        Map<String, Object> stored = new LinkedHashMap<>();
        stored.put("key", identifier.key());
        if (identifier.connection() != null) {
            stored.put("connection", identifier.connection());
        }
        Set<String> relations = new LinkedHashSet<>();
        collectRelations(model, "", Collections.newSetFromMap(new IdentityHashMap<>()), relations);
        if (!relations.isEmpty()) {
            stored.put("relations", List.copyOf(relations));
        }
        return stored;
    }

    @Override
    public Model<?> fromStored(Class<? extends Model<?>> actualType, Object stored) {
        Map<?, ?> reference = (Map<?, ?>) stored;
        Model<?> model;
        try {
            model = new ModelIdentifier(
                            actualType, requireNonNull(reference.get("key")), (String) reference.get("connection"))
                    .restore();
        } catch (ModelNotFoundException gone) {
            throw new MissingModel(gone);
        }
        if (reference.get("relations") instanceof List<?> relations) {
            model.load(relations.stream().map(String::valueOf).toArray(String[]::new));
        }
        return model;
    }

    /** Follows the first model of each relation. A pivot, or a value set by hand, is no relation to load. */
    private static void collectRelations(Model<?> model, String prefix, Set<Model<?>> path, Set<String> names) {
        if (path.size() == MAX_RELATION_DEPTH || !path.add(model)) {
            return;
        }
        model.getRelations().forEach((name, value) -> {
            if (!isDeclared(model, name)) {
                return;
            }
            names.add(prefix + name);
            Object first = value instanceof List<?> many && !many.isEmpty() ? many.get(0) : value;
            if (first instanceof Model<?> related && !(model.relation(name) instanceof MorphTo)) {
                collectRelations(related, prefix + name + ".", path, names);
            }
        });
        path.remove(model);
    }

    @SuppressWarnings("unchecked")
    private static boolean isDeclared(Model<?> model, String relation) {
        return Models.of((Class<Model<?>>) model.getClass()).relationTypes().containsKey(relation);
    }
}
