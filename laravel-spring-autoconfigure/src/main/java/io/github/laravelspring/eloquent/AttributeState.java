package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A model's attributes and what they were when it was last read or saved. Most are fields; a column that has no field
 * is kept here.
 */
final class AttributeState {

    /** The original of a column that was not selected, or has never been set. */
    static final Object ABSENT = new Object();

    private final Object model;
    private final ModelClass<?> modelClass;

    /** By attribute index; in stored form where the cast is mutable. Null until the model is read or saved. */
    private @Nullable Object @Nullable [] originals;

    private @Nullable Map<String, @Nullable Object> extras;

    /** Columns set by name since then, with the earlier value of those that have no field. */
    private @Nullable Map<String, @Nullable Object> assigned;

    AttributeState(Object model, ModelClass<?> modelClass) {
        this.model = model;
        this.modelClass = modelClass;
    }

    void loaded(@Nullable Object[] values, @Nullable Map<String, @Nullable Object> otherColumns) {
        originals = values;
        extras = otherColumns;
        assigned = null;
    }

    /** Takes over what another instance has just read. */
    void replaceWith(AttributeState fresh) {
        modelClass.attributes.forEach(attribute -> attribute.set(model, attribute.get(fresh.model)));
        loaded(requireNonNull(fresh.originals), fresh.extras);
    }

    boolean knows(String name) {
        return modelClass.attribute(name) != null || (extras != null && extras.containsKey(name));
    }

    /** Whether the attribute was read or has been set. */
    boolean isPresent(String name) {
        ModelAttribute attribute = modelClass.attribute(name);
        return attribute == null ? knows(name) : kept(attribute) != ABSENT || isDirty(attribute);
    }

    @Nullable
    Object get(String name) {
        ModelAttribute attribute = modelClass.attribute(name);
        if (attribute != null) {
            return attribute.get(model);
        }
        return extras == null ? null : extras.get(name);
    }

    void set(String name, @Nullable Object input) {
        ModelAttribute attribute = modelClass.attribute(name);
        if (assigned == null) {
            assigned = new HashMap<>();
        }
        if (attribute != null) {
            attribute.set(model, attribute.fromInput(input, ModelRegistry.values()));
            assigned.put(attribute.column, ABSENT);
            return;
        }
        if (!assigned.containsKey(name)) {
            assigned.put(name, knows(name) ? get(name) : ABSENT);
        }
        extras().put(name, input);
    }

    /** Sets a value that the database has already, such as a count or the result of an increment. */
    void setClean(String name, @Nullable Object value) {
        set(name, value);
        sync(modelClass.columnOf(name));
    }

    /** Gives a field the original that another instance has read. */
    void copyOriginal(String column, AttributeState source) {
        ModelAttribute attribute = modelClass.attribute(column);
        if (attribute != null) {
            originals()[attribute.index] = source.kept(attribute);
        }
    }

    /** What a field held when it was last read or saved, in the form that goes to the database; or {@link #ABSENT}. */
    @Nullable
    Object storedOriginal(String column) {
        ModelAttribute attribute = modelClass.attribute(column);
        if (attribute == null) {
            return ABSENT;
        }
        Object kept = kept(attribute);
        boolean keptAsStored = attribute.cast.isMutable() || attribute.cast instanceof Casts.HashedCast;
        return kept == ABSENT || keptAsStored ? kept : attribute.toStored(kept, ModelRegistry.values());
    }

    /** Makes an attribute count as changed, whatever it holds. */
    void forgetOriginal(String column) {
        ModelAttribute attribute = modelClass.attribute(column);
        if (assigned == null) {
            assigned = new HashMap<>();
        }
        assigned.put(column, ABSENT);
        if (attribute != null) {
            originals()[attribute.index] = ABSENT;
        }
    }

    @Nullable
    Object removeExtra(String name) {
        return extras == null ? null : extras.remove(name);
    }

    List<String> presentColumns() {
        List<String> columns = new ArrayList<>();
        for (ModelAttribute attribute : modelClass.attributes) {
            if (kept(attribute) != ABSENT || isDirty(attribute)) {
                columns.add(attribute.column);
            }
        }
        if (extras != null) {
            columns.addAll(extras.keySet());
        }
        return columns;
    }

    List<String> dirtyColumns() {
        return presentColumns().stream().filter(this::isDirty).toList();
    }

    boolean isDirty(String name) {
        ModelAttribute attribute = modelClass.attribute(name);
        if (attribute != null) {
            return isDirty(attribute);
        }
        return assigned != null && assigned.containsKey(name) && !Objects.deepEquals(assigned.get(name), get(name));
    }

    /** The earlier value, or {@link #ABSENT}. */
    @Nullable
    Object original(String name) {
        ModelAttribute attribute = modelClass.attribute(name);
        if (attribute == null) {
            boolean changed = assigned != null && assigned.containsKey(name);
            return changed ? requireNonNull(assigned).get(name) : knows(name) ? get(name) : ABSENT;
        }
        Object kept = kept(attribute);
        if (kept == ABSENT || !attribute.cast.isMutable()) {
            return kept;
        }
        return attribute.convert(kept, attribute.cast.reader(ModelRegistry.values()));
    }

    /** The value in the form that goes to the database. An unchanged hash or ciphertext is not made again. */
    @Nullable
    Object stored(String name) {
        ModelAttribute attribute = modelClass.attribute(name);
        Object value = get(name);
        if (attribute == null) {
            return value instanceof Instant ? modelClass.timeCast.toStored(value, ModelRegistry.values()) : value;
        }
        boolean keptAsStored = attribute.cast.isMutable() || attribute.cast instanceof Casts.HashedCast;
        if (keptAsStored && kept(attribute) != ABSENT && !isDirty(attribute)) {
            return kept(attribute);
        }
        return attribute.toStored(value, ModelRegistry.values());
    }

    /** Hashes in place, so that the plain text is gone from the model too. */
    void hashSecrets() {
        for (ModelAttribute attribute : modelClass.attributes) {
            if (attribute.cast instanceof Casts.HashedCast && isDirty(attribute)) {
                attribute.set(model, attribute.toStored(attribute.get(model), ModelRegistry.values()));
            }
        }
    }

    void syncAll() {
        dirtyColumns().forEach(this::sync);
        assigned = null;
    }

    void sync(String column) {
        ModelAttribute attribute = modelClass.attribute(column);
        if (attribute != null) {
            originals()[attribute.index] = attribute.cast.isMutable() ? stored(column) : attribute.get(model);
        }
        if (assigned != null) {
            assigned.remove(column);
        }
    }

    private boolean isDirty(ModelAttribute attribute) {
        Object current = attribute.get(model);
        if (kept(attribute) == ABSENT) {
            return (assigned != null && assigned.containsKey(attribute.column))
                    || isSetWithoutOriginal(attribute, current);
        }
        Object original = original(attribute.column);
        if (original == null || current == null) {
            return original != null || current != null;
        }
        return !attribute.cast.isSame(original, current);
    }

    /** A new model stores its primitives as they are, except for a key of 0, which the database is to make. */
    private boolean isSetWithoutOriginal(ModelAttribute attribute, @Nullable Object current) {
        if (originals == null && !attribute.column.equals(modelClass.key)) {
            return current != null;
        }
        return !Objects.equals(current, attribute.blank);
    }

    private @Nullable Object kept(ModelAttribute attribute) {
        return originals == null ? ABSENT : originals[attribute.index];
    }

    private @Nullable Object[] originals() {
        if (originals == null) {
            originals = new Object[modelClass.attributes.size()];
            Arrays.fill(originals, ABSENT);
        }
        return originals;
    }

    private Map<String, @Nullable Object> extras() {
        if (extras == null) {
            extras = new LinkedHashMap<>();
        }
        return extras;
    }
}
