package io.github.laravelspring.eloquent;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One table has the other's key.
 *
 * @param fixed what else the related rows have: the type of a polymorphic relation
 */
record DirectLink<R extends Model<?>>(
        ModelClass<R> related, String relatedColumn, String parentColumn, Map<String, Object> fixed)
        implements Link<R> {

    @Override
    public String applyTo(ModelQuery<R> query, String parentTable) {
        fixed.forEach((column, value) -> query.where(query.qualifyColumn(column), value));
        return query.qualifyColumn(relatedColumn);
    }

    @Override
    public @Nullable Object parentValueOf(R model) {
        return Relation.keyOf(model, relatedColumn);
    }

    boolean hasFixedValues(Model<?> model) {
        return fixed.entrySet().stream()
                .allMatch(column ->
                        Keys.same(column.getValue(), model.attributes().get(column.getKey())));
    }

    /** The attributes that make a model the parent's child. */
    Map<String, @Nullable Object> childAttributes(Model<?> parent) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(fixed);
        attributes.put(relatedColumn, Relation.keyOf(parent, parentColumn));
        return attributes;
    }
}
