package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import io.github.laravelspring.database.internal.ColumnJson;
import io.github.laravelspring.database.internal.JsonPath;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.Guarded;
import io.github.laravelspring.support.internal.DynamicAttributes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * The attributes of a {@link Model}: by name, by mass assignment, and what has changed. A name is a column's or its
 * field's.
 *
 * @param <M> the model itself
 */
@JsonAutoDetect(
        fieldVisibility = Visibility.NONE,
        getterVisibility = Visibility.NONE,
        isGetterVisibility = Visibility.NONE,
        setterVisibility = Visibility.NONE)
public abstract class HasAttributes<M extends Model<M>> implements DynamicAttributes {

    private final ModelClass<Model<?>> modelClass = ModelClass.ofAny(getClass());
    private final AttributeState attributes = new AttributeState(this, modelClass);
    private Map<String, @Nullable Object> changes = Map.of();
    private Map<String, @Nullable Object> previous = Map.of();

    HasAttributes() {}

    @Override
    public boolean hasAttribute(String name) {
        return attributes.knows(name);
    }

    /** A field, another column of the query that read the model, or a relation; null when there is none. */
    @Override
    public @Nullable Object getAttribute(String name) {
        return attributes.get(name);
    }

    /** An attribute as the given type. This is how to read a column that has no field. */
    public <T> @Nullable T get(String name, Class<T> type) {
        return ModelRegistry.values().convert(getAttribute(name), type);
    }

    /** Sets an attribute, converting the value to its field's type. Nothing is guarded here. */
    public M setAttribute(String name, @Nullable Object value) {
        if (JsonPath.isPath(name)) {
            setInsideJson(JsonPath.parse(name), value);
        } else {
            attributes.set(name, value);
        }
        return self();
    }

    /** The attributes that were read or have been set, by column. */
    public Map<String, @Nullable Object> getAttributes() {
        return valuesOf(attributes.presentColumns());
    }

    /** These attributes, hidden ones too, under the given names and in their order. */
    public Map<String, @Nullable Object> only(String... names) {
        return only(List.of(names));
    }

    public Map<String, @Nullable Object> only(List<String> names) {
        return valuesOf(names);
    }

    /**
     * Sets the attributes that {@link Fillable} or {@link Guarded} allows, and passes over the others.
     *
     * @throws MassAssignmentException instead of passing over, in strict mode or when the model allows nothing
     */
    public M fill(Map<String, ?> values) {
        List<String> refused =
                values.keySet().stream().filter(key -> !isFillable(key)).toList();
        if (!refused.isEmpty() && (modelClass.massAssignment.allowsNothing() || ModelRegistry.refusesToDiscard())) {
            throw new MassAssignmentException(getClass(), refused);
        }
        values.forEach((key, value) -> {
            if (isFillable(key)) {
                setAttribute(key, value);
            }
        });
        return self();
    }

    public M forceFill(Map<String, ?> values) {
        values.forEach(this::setAttribute);
        return self();
    }

    public boolean isFillable(String key) {
        return modelClass.massAssignment.allows(key, modelClass.attribute(key) != null);
    }

    /** Whether any of these attributes, or with no names any at all, differs from what was last read or saved. */
    public boolean isDirty(String... names) {
        return names.length == 0
                ? !attributes.dirtyColumns().isEmpty()
                : Stream.of(names).anyMatch(attributes::isDirty);
    }

    public boolean isClean(String... names) {
        return !isDirty(names);
    }

    public Map<String, @Nullable Object> getDirty() {
        return valuesOf(attributes.dirtyColumns());
    }

    public @Nullable Object getOriginal(String name) {
        Object original = attributes.original(name);
        return original == AttributeState.ABSENT ? null : original;
    }

    public Map<String, @Nullable Object> getOriginal() {
        return originalsOf(attributes.presentColumns());
    }

    /** Whether the last update changed any of these attributes, or with no names any at all. */
    public boolean wasChanged(String... names) {
        return names.length == 0
                ? !changes.isEmpty()
                : Stream.of(names).map(modelClass::columnOf).anyMatch(changes::containsKey);
    }

    /** What the last update wrote. */
    public Map<String, @Nullable Object> getChanges() {
        return changes;
    }

    /** What the last update overwrote. */
    public Map<String, @Nullable Object> getPrevious() {
        return previous;
    }

    final void recordChanges(List<String> columns) {
        changes = valuesOf(columns);
        previous = originalsOf(columns);
    }

    final AttributeState attributes() {
        return attributes;
    }

    final ModelClass<Model<?>> modelClass() {
        return modelClass;
    }

    @SuppressWarnings("unchecked")
    final M self() {
        return (M) this;
    }

    /** Reading a model from JSON is mass assignment, and is guarded as such. */
    @JsonAnySetter
    final void fillFromJson(String key, @Nullable Object value) {
        fill(Collections.singletonMap(key, value));
    }

    private void setInsideJson(JsonPath path, @Nullable Object value) {
        Assert.isTrue(
                path.steps().stream().allMatch(String.class::isInstance),
                "A model sets keys inside JSON, not array elements.");
        Assert.state(
                !self().exists() || attributes.isPresent(path.column()),
                () -> "'" + path.column() + "' was not read, so setting a key inside it would lose the others.");
        Object current = attributes.get(path.column());
        String json = current instanceof String text ? text : ColumnJson.write(requireNonNullElse(current, Map.of()));
        String changed = ColumnJson.withValueAt(json, path.steps(), value);
        ModelAttribute attribute = modelClass.attribute(path.column());
        boolean text = attribute == null || attribute.cast.type == String.class;
        attributes.set(path.column(), text ? changed : ColumnJson.tree(changed));
    }

    private Map<String, @Nullable Object> valuesOf(List<String> columns) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        columns.forEach(column -> values.put(column, attributes.get(column)));
        return Collections.unmodifiableMap(values);
    }

    private Map<String, @Nullable Object> originalsOf(List<String> columns) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (String column : columns) {
            Object original = attributes.original(column);
            if (original != AttributeState.ABSENT) {
                values.put(column, original);
            }
        }
        return Collections.unmodifiableMap(values);
    }
}
