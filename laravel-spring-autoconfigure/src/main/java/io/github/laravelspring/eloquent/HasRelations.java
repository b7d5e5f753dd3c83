package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.laravelspring.database.internal.ColumnJson;
import io.github.laravelspring.support.Str;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The relations that a {@link Model} has loaded, and its form in JSON, which includes them.
 *
 * @param <M> the model itself
 */
public abstract class HasRelations<M extends Model<M>> extends HasAttributes<M> {

    private @Nullable Map<String, @Nullable Object> relations;
    private @Nullable Map<String, Boolean> visibility;
    private boolean oneOfMany;

    HasRelations() {}

    @Override
    public boolean hasAttribute(String name) {
        return super.hasAttribute(name) || relationLoaded(name) || modelClass().relationName(name) != null;
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return super.hasAttribute(name) || !hasAttribute(name) ? super.getAttribute(name) : relationValue(name);
    }

    /** The relation that the method of this name defines. */
    public Relation<?, ?> relation(String name) {
        return modelClass().relationOf(this, name);
    }

    public boolean relationLoaded(String name) {
        return relations != null && relations.containsKey(relationKey(name));
    }

    /** What is loaded, by relation: a model, null, or a {@link ModelCollection}. */
    public Map<String, @Nullable Object> getRelations() {
        return relations == null ? Map.of() : Collections.unmodifiableMap(relations);
    }

    /** Makes a relation count as loaded, with a model, null, or a list of models. */
    public M setRelation(String name, @Nullable Object value) {
        if (relations == null) {
            relations = new LinkedHashMap<>();
        }
        relations.put(relationKey(name), value instanceof Iterable<?> models ? ModelCollection.from(models) : value);
        return self();
    }

    public M unsetRelation(String name) {
        if (relations != null) {
            relations.remove(relationKey(name));
        }
        return self();
    }

    /** Loads relations, written as for {@link ModelQuery#with(String...)}, even if they are loaded. */
    public M load(String... names) {
        alone().load(names);
        return self();
    }

    public <R extends Model<?>> M load(Function<M, Relation<R, ?>> relation, Consumer<ModelQuery<R>> constraint) {
        alone().load(relation, constraint);
        return self();
    }

    public M loadMissing(String... names) {
        alone().loadMissing(names);
        return self();
    }

    public M loadCount(String... names) {
        alone().loadCount(names);
        return self();
    }

    /** What {@code withCount} counted for a relation; if it did not, a query counts now. */
    public long countOf(String relation) {
        String column = Str.snake(relation) + "_count";
        if (!attributes().isPresent(column)) {
            checkLazyLoading(relation);
            loadCount(relation);
        }
        return requireNonNull(get(column, Long.class));
    }

    /** The row of the pivot table through which this model was read. */
    public Pivot pivot() {
        if (getRelations().get(Pivot.DEFAULT_ACCESSOR) instanceof Pivot pivot) {
            return pivot;
        }
        throw new IllegalStateException(this + " was not read through a many-to-many relation.");
    }

    public <P extends Pivot> P pivot(Class<P> type) {
        return type.cast(pivot());
    }

    /** Leaves attributes out of this instance's JSON. */
    public M makeHidden(String... names) {
        return overrideVisibility(false, names);
    }

    public M makeVisible(String... names) {
        return overrideVisibility(true, names);
    }

    /** Attributes and loaded relations under their snake-case names, without the hidden ones: what Jackson writes. */
    @JsonValue
    public Map<String, @Nullable Object> toMap() {
        return new ModelJson().write(self());
    }

    public String toJson() {
        return ColumnJson.write(toMap());
    }

    /** What {@code makeHidden} and {@code makeVisible} have said of each name. */
    final Map<String, Boolean> visibilityOverrides() {
        return visibility == null ? Map.of() : visibility;
    }

    final boolean isShown(String key) {
        Boolean override = visibility == null ? null : visibility.get(key);
        if (override != null) {
            return override;
        }
        return !modelClass().hidden.contains(key)
                && (modelClass().visible.isEmpty() || modelClass().visible.contains(key));
    }

    final @Nullable Object relationValue(String name) {
        if (!relationLoaded(name)) {
            checkLazyLoading(name);
            setRelation(name, relation(name).fetch());
        }
        return requireNonNull(relations).get(relationKey(name));
    }

    /** Notes that lazy loading would be repeated for the other models of the same result. */
    final void markOneOfMany() {
        oneOfMany = true;
    }

    private void checkLazyLoading(String relation) {
        if (oneOfMany && ModelRegistry.current().preventsLazyLoading()) {
            throw new LazyLoadingViolationException(getClass(), relation);
        }
    }

    final M overrideVisibility(boolean shown, String... names) {
        if (visibility == null) {
            visibility = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        }
        for (String key : modelClass().jsonKeys(List.of(names))) {
            visibility.put(key, shown);
        }
        return self();
    }

    private String relationKey(String name) {
        return requireNonNullElse(modelClass().relationName(name), name);
    }

    private ModelCollection<M> alone() {
        return new ModelCollection<>(List.of(self()));
    }
}
