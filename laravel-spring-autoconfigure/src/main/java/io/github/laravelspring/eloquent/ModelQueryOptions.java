package io.github.laravelspring.eloquent;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a model's query knows beyond its SQL clauses. */
final class ModelQueryOptions<M extends Model<?>> {

    final ModelType<M> type;
    final Set<String> removedScopes = new HashSet<>();
    final Map<String, @Nullable Object> pendingAttributes = new LinkedHashMap<>();

    /** The keys that make a new model the child of a relation's parent. No input overrides them. */
    final Map<String, @Nullable Object> relationAttributes = new LinkedHashMap<>();

    /** Columns that a relation needs in every result, whatever else is selected. */
    final List<String> relationColumns = new ArrayList<>();

    final List<Consumer<M>> afterHydrating = new ArrayList<>();
    EagerLoads eagerLoads = EagerLoads.NONE;
    Consumer<M> afterCreating = model -> {};

    ModelQueryOptions(ModelType<M> type) {
        this.type = type;
    }

    ModelQueryOptions<M> copy() {
        ModelQueryOptions<M> copy = new ModelQueryOptions<>(type);
        copy.removedScopes.addAll(removedScopes);
        copy.pendingAttributes.putAll(pendingAttributes);
        copy.relationAttributes.putAll(relationAttributes);
        copy.relationColumns.addAll(relationColumns);
        copy.afterHydrating.addAll(afterHydrating);
        copy.eagerLoads = eagerLoads;
        copy.afterCreating = afterCreating;
        return copy;
    }
}
