package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.CollectionUtils;

/**
 * The models that one model is related to. {@link #query()} starts a fresh query on them; the subclasses also give what
 * is loaded. The methods that narrow a relation are for its definition: used elsewhere, they make one that is queried
 * each time and never counts as loaded.
 *
 * @param <R> the related model
 * @param <S> the relation itself
 */
public abstract class Relation<R extends Model<?>, S extends Relation<R, S>> {

    final Model<?> parent;

    private Consumer<ModelQuery<R>> constraints = query -> {};
    private @Nullable String name;

    Relation(Model<?> parent) {
        this.parent = parent;
        this.name = definingMethod(parent);
    }

    /** Adds conditions, an order or eager loads to the relation. */
    public S constrain(Consumer<ModelQuery<R>> constraint) {
        constraints = constraints.andThen(constraint);
        return redefined();
    }

    public S where(String column, @Nullable Object value) {
        return where(column, "=", value);
    }

    public S where(String column, String operator, @Nullable Object value) {
        return constrain(query -> query.where(query.qualifyColumn(column), operator, value));
    }

    public S orderBy(String column) {
        return constrain(query -> query.orderBy(query.qualifyColumn(column)));
    }

    public S orderByDesc(String column) {
        return constrain(query -> query.orderByDesc(query.qualifyColumn(column)));
    }

    public S latest() {
        return constrain(ModelQuery::latest);
    }

    public S oldest() {
        return constrain(ModelQuery::oldest);
    }

    public S withTrashed() {
        return constrain(ModelQuery::includingTrashed);
    }

    /** A new query for the related models. No {@code orWhere} reaches past them. */
    public ModelQuery<R> query() {
        Linked<R> linked = linked(link(), null, "");
        Object key = keyOf(parent, link().parentColumn());
        return linked.query().require(query -> query.whereIn(linked.column(), key == null ? List.of() : List.of(key)));
    }

    /** Asks the database, whatever is loaded. */
    public long count() {
        return query().count();
    }

    /** Asks the database, whatever is loaded. */
    public boolean exists() {
        return query().exists();
    }

    /** Like {@link ModelType#resolveRouteBinding}, among the related models alone. */
    public @Nullable R resolveRouteBinding(String value, @Nullable String column, boolean withTrashed) {
        return query().bindRoute(value, column, withTrashed);
    }

    /** A query with the relation's joins and constraints, and the column that is still to be tied to parents. */
    record Linked<R extends Model<?>>(ModelQuery<R> query, String column) {}

    abstract Link<R> link();

    /** What the relation holds when these are the related models: one of them, null, or a collection. */
    abstract @Nullable Object valueFor(Model<?> owner, List<R> related);

    /** Queries for what the relation holds. */
    abstract @Nullable Object fetch();

    /** What is loaded, loading it once if need be. */
    final @Nullable Object value() {
        return name == null ? fetch() : parent.relationValue(name);
    }

    final void remember(@Nullable Object value) {
        if (name != null) {
            parent.setRelation(name, value);
        }
    }

    void eagerLoad(List<Model<?>> owners, String relationName, Consumer<ModelQuery<?>> constraint) {
        eagerLoad(link(), owners, relationName, constraint);
    }

    final void eagerLoad(Link<R> link, List<Model<?>> owners, String relationName, Consumer<ModelQuery<?>> constraint) {
        List<Object> keys = Keys.of(owners.stream()
                .flatMap(owner -> Stream.ofNullable(keyOf(owner, link.parentColumn())))
                .toList());
        Map<String, List<R>> byKey = new HashMap<>();
        if (!keys.isEmpty()) {
            Linked<R> linked = linked(link, null, "");
            constraint.accept(linked.query().require(query -> query.whereIn(linked.column(), keys)));
            for (R model : linked.query().fetchForEach(linked.column())) {
                byKey.computeIfAbsent(Keys.text(requireNonNull(link.parentValueOf(model))), key -> new ArrayList<>())
                        .add(model);
            }
        }
        for (Model<?> owner : owners) {
            Object key = keyOf(owner, link.parentColumn());
            owner.setRelation(
                    relationName,
                    valueFor(owner, key == null ? List.of() : byKey.getOrDefault(Keys.text(key), List.of())));
        }
    }

    ModelQuery<R> correlatedWith(ModelQuery<?> outer) {
        return correlatedWith(outer, link());
    }

    final ModelQuery<R> correlatedWith(ModelQuery<?> outer, Link<R> link) {
        String outerName = outer.clauses().alias();
        Linked<R> linked = linked(
                link, link.related().table.equals(outer.modelClass.table) ? outerName + "_related" : null, outerName);
        return linked.query()
                .require(query -> query.whereColumn(linked.column(), outer.qualifyColumn(link.parentColumn())));
    }

    /** The parent's columns and values that make {@code owner} its owner. */
    Map<String, @Nullable Object> columnsPointingAt(@Nullable Model<?> owner) {
        throw new IllegalArgumentException("'" + name + "' is neither a belongsTo nor a morphTo relation.");
    }

    /** Renews the related models' {@code updated_at}. */
    void touch() {
        query().update(Map.of());
    }

    Linked<R> linked(Link<R> link, @Nullable String alias, String parentTable) {
        ModelClass<R> related = link.related();
        ModelQuery<R> query = ModelRegistry.current()
                .type(related)
                .on(related.connection != null ? related.connection : parent.getConnectionName());
        if (alias != null) {
            query.from(related.table, alias);
        }
        String column = link.applyTo(query, parentTable);
        return new Linked<>(query.sealConditions().require(constraints), column);
    }

    final String requireName() {
        Assert.state(
                name != null, "Pass the model's own method, such as Ticket::replies, and constrain it separately.");
        return name;
    }

    @SuppressWarnings("unchecked")
    final S redefined() {
        name = definingMethod(parent);
        return (S) this;
    }

    /** Matching would find nothing without the column, so its absence is an error. */
    static @Nullable Object keyOf(Model<?> model, String column) {
        if (model.attributes().isPresent(column)) {
            return model.attributes().stored(column);
        }
        Assert.state(
                !model.exists() || model.wasRecentlyCreated(),
                () -> "A relation needs the column '" + column + "' of "
                        + model.getClass().getSimpleName() + ", which was not selected.");
        return null;
    }

    private static @Nullable String definingMethod(Model<?> parent) {
        return CollectionUtils.lastElement(RelationNames.onStack(parent.modelClass()));
    }
}
