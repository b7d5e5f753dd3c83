package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.database.internal.StoredValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes models of rows that have the same columns. All look-ups happen once, here, and none for each row. */
final class Hydrator<M extends Model<?>> {

    /** A row's values, by position. */
    @FunctionalInterface
    interface Cells<E extends Exception> {
        @Nullable
        Object read(int index) throws E;
    }

    private record Target(
            String label, @Nullable ModelAttribute attribute, Function<Object, Object> reader, boolean keepsStored) {}

    private final ModelClass<M> modelClass;
    private final @Nullable String connection;
    private final Target[] targets;
    private final ModelAttribute[] unselected;

    Hydrator(ModelClass<M> modelClass, List<String> labels, StoredValues values, @Nullable String connection) {
        this.modelClass = modelClass;
        this.connection = connection;
        this.targets = new Target[labels.size()];
        List<ModelAttribute> remaining = new ArrayList<>(modelClass.attributes);
        for (int index = 0; index < targets.length; index++) {
            String label = labels.get(index);
            ModelAttribute attribute = modelClass.attribute(label);
            remaining.remove(attribute);
            targets[index] = attribute == null
                    ? new Target(label, null, readerWithoutField(label, values), false)
                    : new Target(label, attribute, attribute.cast.reader(values), attribute.cast.isMutable());
        }
        this.unselected = remaining.toArray(ModelAttribute[]::new);
    }

    static <M extends Model<?>> M fromMap(
            ModelClass<M> modelClass, Map<String, ?> stored, @Nullable String connection) {
        List<?> cells = new ArrayList<>(stored.values());
        Cells<RuntimeException> row = cells::get;
        return new Hydrator<>(modelClass, List.copyOf(stored.keySet()), ModelRegistry.values(), connection)
                .hydrate(row);
    }

    <E extends Exception> M hydrate(Cells<E> row) throws E {
        M model = modelClass.newInstance();
        @Nullable Object[] originals = new Object[modelClass.attributes.size()];
        Map<String, @Nullable Object> extras = null;
        for (int index = 0; index < targets.length; index++) {
            Target target = targets[index];
            ModelAttribute attribute = target.attribute();
            Object stored = row.read(index);
            if (attribute != null) {
                Object value = attribute.convert(stored, target.reader());
                attribute.set(model, value);
                originals[attribute.index] = target.keepsStored() ? stored : value;
            } else {
                extras = extras == null ? new LinkedHashMap<>() : extras;
                extras.put(
                        target.label(), stored == null ? null : target.reader().apply(stored));
            }
        }
        for (ModelAttribute attribute : unselected) {
            // A field's initial value would pass for what the row holds.
            attribute.set(model, attribute.blank);
            originals[attribute.index] = AttributeState.ABSENT;
        }
        model.attributes().loaded(originals, extras);
        model.markStored(connection);
        return model;
    }

    private Function<Object, Object> readerWithoutField(String label, StoredValues values) {
        if (modelClass.prototype().isTimestampColumn(label)) {
            return modelClass.timeCast.reader(values);
        }
        return stored -> requireNonNull(StoredValues.timeAsText(stored));
    }
}
