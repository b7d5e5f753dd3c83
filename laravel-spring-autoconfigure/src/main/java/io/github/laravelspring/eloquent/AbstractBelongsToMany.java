package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A relation through a pivot table. Wherever it takes {@code ids}, that is a key, a model, or a list of either. */
public abstract class AbstractBelongsToMany<R extends Model<?>, S extends AbstractBelongsToMany<R, S>>
        extends ToManyRelation<R, S> {

    private final PivotLink<R> link;

    AbstractBelongsToMany(Model<?> parent, PivotLink<R> link) {
        super(parent);
        this.link = link;
    }

    /** Reads these columns of the pivot table into each model's {@code pivot()}. */
    public S withPivot(String... columns) {
        Collections.addAll(link.columns, columns);
        return redefined();
    }

    /** Keeps the pivot table's {@code created_at} and {@code updated_at}. */
    public S withTimestamps() {
        link.timestamps = true;
        return withPivot("created_at", "updated_at");
    }

    /** Reads and writes pivot rows as this model, with its casts and events. */
    public S using(Class<? extends Pivot> pivot) {
        link.pivotClass = ModelClass.of(pivot);
        return withPivot(link.pivotClass.attributes.stream()
                .map(attribute -> attribute.column)
                .toArray(String[]::new));
    }

    /** Calls the pivot something else in templates and JSON. */
    public S as(String accessor) {
        link.accessor = accessor;
        return redefined();
    }

    public S wherePivot(String column, @Nullable Object value) {
        return wherePivot(column, "=", value);
    }

    public S wherePivot(String column, String operator, @Nullable Object value) {
        link.conditions.add(query -> query.where(link.qualify(column), operator, value));
        return redefined();
    }

    public S wherePivotIn(String column, Iterable<?> values) {
        link.conditions.add(query -> query.whereIn(link.qualify(column), values));
        return redefined();
    }

    /** Like {@link #wherePivot(String, Object)}, and gives new pivot rows the value. */
    public S withPivotValue(String column, Object value) {
        link.fixed.put(column, value);
        link.columns.add(column);
        return wherePivot(column, value);
    }

    public S orderByPivot(String column, String direction) {
        return constrain(query -> query.orderBy(link.qualify(column), direction));
    }

    public void attach(Object ids) {
        attach(ids, Map.of());
    }

    public void attach(Object ids, Map<String, ?> pivotAttributes) {
        rows().attach(withAttributes(ids, pivotAttributes));
    }

    /** Detaches every model, and returns how many there were. */
    public int detach() {
        return rows().detach(null);
    }

    public int detach(Object ids) {
        return rows().detach(List.copyOf(withAttributes(ids, Map.of()).keySet()));
    }

    /** Makes these the only attached models, in one transaction. */
    public SyncResult sync(Iterable<?> ids) {
        return rows().sync(withAttributes(ids, Map.of()), true);
    }

    /** The same, with pivot attributes for each key. */
    public SyncResult sync(Map<?, ? extends Map<String, ?>> attributesById) {
        Map<Object, Map<String, ?>> wanted = new LinkedHashMap<>();
        attributesById.forEach((id, attributes) -> wanted.putAll(withAttributes(id, attributes)));
        return rows().sync(wanted, true);
    }

    public SyncResult syncWithPivotValues(Iterable<?> ids, Map<String, ?> pivotAttributes) {
        return rows().sync(withAttributes(ids, pivotAttributes), true);
    }

    public SyncResult syncWithoutDetaching(Object ids) {
        return rows().sync(withAttributes(ids, Map.of()), false);
    }

    /** Detaches those that are attached, and attaches the others. */
    public SyncResult toggle(Object ids) {
        return rows().toggle(withAttributes(ids, Map.of()));
    }

    public int updateExistingPivot(Object id, Map<String, ?> pivotAttributes) {
        return rows().update(withAttributes(id, Map.of()).keySet().iterator().next(), pivotAttributes);
    }

    /** Creates a model and attaches it. */
    public R create(Map<String, ?> attributes) {
        return query().create(attributes);
    }

    public R save(R model) {
        return save(model, Map.of());
    }

    /** Saves the model and attaches it. */
    public R save(R model, Map<String, ?> pivotAttributes) {
        if (model.save()) {
            attach(model, pivotAttributes);
        }
        return model;
    }

    @Override
    public ModelQuery<R> query() {
        ModelQuery<R> query = super.query();
        query.options.afterCreating = this::attach;
        return query;
    }

    @Override
    final PivotLink<R> link() {
        return link;
    }

    private PivotRows rows() {
        Object key = keyOf(parent, link.parentColumn());
        Assert.state(
                key != null,
                () -> "Save the " + parent.getClass().getSimpleName() + " before changing what is attached to it.");
        return new PivotRows(link, super.query().getConnection(), key);
    }

    /** Keys from a request are text, and become the related model's own type here. */
    private Map<Object, Map<String, ?>> withAttributes(Object ids, Map<String, ?> attributes) {
        ModelAttribute key = link.related().attribute(link.related().key);
        Map<Object, Map<String, ?>> byId = new LinkedHashMap<>();
        for (Object id : Keys.of(ids)) {
            byId.put(key == null ? id : requireNonNull(key.fromInput(id, ModelRegistry.values())), attributes);
        }
        return byId;
    }
}
