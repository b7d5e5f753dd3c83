package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.AbstractQuery;
import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.internal.Conditions;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.support.Internal;
import io.github.laravelspring.support.Str;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * The local and global scopes of a {@link ModelQuery}, soft deletion among them.
 *
 * @param <M> the model
 */
public abstract class ScopedQuery<M extends Model<?>> extends AbstractQuery<ModelQuery<M>, M> {

    private static final String SOFT_DELETES = SoftDeletes.class.getName();

    final ModelQueryOptions<M> options;
    final ModelClass<M> modelClass;

    ScopedQuery(DatabaseConnection connection, QueryState state, ModelQueryOptions<M> options) {
        super(connection, state);
        this.options = options;
        this.modelClass = options.type.modelClass();
    }

    /** A new, unsaved instance of the model that is queried. */
    public M getModel() {
        return modelClass.newInstance();
    }

    /** Applies a local scope, such as {@code Ticket::open}. Its conditions are grouped. */
    public ModelQuery<M> scope(Consumer<ModelQuery<M>> scope) {
        return and(conditionsAddedBy(scope));
    }

    public <A> ModelQuery<M> scope(BiConsumer<ModelQuery<M>, A> scope, A argument) {
        return scope(query -> scope.accept(query, argument));
    }

    /** Like {@link #scope(Consumer)}, as an alternative to the conditions so far. */
    public ModelQuery<M> orScope(Consumer<ModelQuery<M>> scope) {
        return or(conditionsAddedBy(scope));
    }

    public ModelQuery<M> withoutGlobalScope(String name) {
        options.removedScopes.add(name);
        return self();
    }

    /** The class of a {@link GlobalScope}, or {@code SoftDeletes.class}. */
    public ModelQuery<M> withoutGlobalScope(Class<?> scope) {
        return withoutGlobalScope(scope.getName());
    }

    /** Removes every one, soft deletion included. */
    public ModelQuery<M> withoutGlobalScopes() {
        return withoutGlobalScopesExcept(List.of());
    }

    /** Each is a scope's name or class. */
    public ModelQuery<M> withoutGlobalScopes(Collection<?> scopes) {
        options.removedScopes.addAll(namesOf(scopes));
        return self();
    }

    public ModelQuery<M> withoutGlobalScopesExcept(Collection<?> kept) {
        Set<String> names = new HashSet<>(options.type.globalScopes().keySet());
        names.add(SOFT_DELETES);
        names.removeAll(namesOf(kept));
        return withoutGlobalScopes(names);
    }

    public ModelQuery<M> withTrashed() {
        deletedAtColumn();
        return includingTrashed();
    }

    public ModelQuery<M> onlyTrashed() {
        return withTrashed().require(query -> query.whereNotNull(deletedAtColumn()));
    }

    public ModelQuery<M> withoutTrashed() {
        deletedAtColumn();
        options.removedScopes.remove(SOFT_DELETES);
        return self();
    }

    /** Matches these attributes, and gives them to the models that this query makes. */
    public ModelQuery<M> withAttributes(Map<String, ?> attributes) {
        return withAttributes(attributes, true);
    }

    public ModelQuery<M> withAttributes(Map<String, ?> attributes, boolean asConditions) {
        options.pendingAttributes.putAll(attributes);
        if (asConditions) {
            attributes.forEach((name, value) -> where(qualifyColumn(modelClass.columnOf(name)), value));
        }
        return self();
    }

    /** Takes a key, a model, or a list of either. */
    public ModelQuery<M> whereKey(Object keys) {
        return whereIn(qualifiedKey(), fittingKeys(keys));
    }

    public ModelQuery<M> whereKeyNot(Object keys) {
        return whereNotIn(qualifiedKey(), fittingKeys(keys));
    }

    /** The column with this query's table or alias before it. */
    public String qualifyColumn(String column) {
        return column.contains(".") ? column : state().alias() + "." + column;
    }

    @Override
    @Internal
    protected ModelQuery<M> withState(QueryState clauses) {
        return new ModelQuery<>(getConnection(), clauses, options.copy());
    }

    @Override
    @Internal
    protected QueryState prepared() {
        QueryState clauses = withScopesApplied().state().copy();
        if (hidesTrashed()) {
            clauses.constraints = clauses.constraints.and(grammar().isNull(deletedAtColumn()));
        }
        return clauses;
    }

    @Override
    @Internal
    protected String keyName() {
        return modelClass.key;
    }

    @Override
    @Internal
    protected ModelQuery<M> withKey(Object id) {
        return copy().whereIdentifiedBy(keyName(), id);
    }

    /** Text that cannot be a value of the column matches nothing, where databases would fail or match a prefix. */
    final ModelQuery<M> whereIdentifiedBy(String column, Object value) {
        Object fitting = fitting(column, value);
        String qualified = column.equals(keyName()) ? qualifiedKey() : qualifyColumn(modelClass.columnOf(column));
        return require(fitting == null ? Sql.of("0 = 1") : Sql.of(grammar().wrap(qualified) + " = ?", fitting));
    }

    final ModelQuery<M> includingTrashed() {
        return withoutGlobalScope(SOFT_DELETES);
    }

    /** Makes changes whose conditions no {@code orWhere} can get round. */
    final ModelQuery<M> require(Consumer<ModelQuery<M>> change) {
        return require(conditionsAddedBy(change));
    }

    /** Puts the conditions so far out of the reach of a later {@code orWhere}. */
    final ModelQuery<M> sealConditions() {
        Sql conditions = state().wheres.grouped();
        state().wheres = Conditions.NONE;
        return require(conditions);
    }

    /** This query, or if a global scope is to be applied, a copy that has had them all. */
    final ScopedQuery<M> withScopesApplied() {
        ScopedQuery<M> scoped = this;
        for (Map.Entry<String, Consumer<ModelQuery<M>>> scope :
                options.type.globalScopes().entrySet()) {
            if (!scoped.options.removedScopes.contains(scope.getKey())) {
                scoped = (scoped == this ? copy() : scoped)
                        .withoutGlobalScope(scope.getKey())
                        .require(scope.getValue());
            }
        }
        return scoped;
    }

    final String deletedAtColumn() {
        if (modelClass.prototype() instanceof SoftDeletes soft) {
            return qualifyColumn(soft.getDeletedAtColumn());
        }
        throw new IllegalStateException(modelClass.type.getSimpleName() + " does not implement SoftDeletes.");
    }

    final List<Object> fittingKeys(Object keys) {
        return Keys.of(keys).stream()
                .flatMap(key -> Stream.ofNullable(fitting(keyName(), key)))
                .toList();
    }

    /** For the relations of this package, to which the protected method is closed. */
    final QueryState clauses() {
        return state();
    }

    private boolean hidesTrashed() {
        return modelClass.softDeletes && !options.removedScopes.contains(SOFT_DELETES);
    }

    private ModelQuery<M> require(Sql condition) {
        state().constraints = state().constraints.and(condition);
        return self();
    }

    private Sql conditionsAddedBy(Consumer<ModelQuery<M>> change) {
        Conditions before = state().wheres;
        state().wheres = Conditions.NONE;
        try {
            change.accept(self());
            return state().wheres.grouped();
        } finally {
            state().wheres = before;
        }
    }

    private @Nullable Object fitting(String column, Object value) {
        Assert.isTrue(!(value instanceof Iterable), "One model is found by one key. For several, use findMany.");
        boolean uuid = modelClass.prototype() instanceof HasUuids ids
                && ids.uniqueIds().contains(column);
        if (uuid && !Str.isUuid(value.toString())) {
            return null;
        }
        ModelAttribute attribute = modelClass.attribute(column);
        StoredValues values = grammar().values();
        try {
            return attribute == null ? value : attribute.toStored(attribute.fromInput(value, values), values);
        } catch (AttributeCastException misfit) {
            return null;
        }
    }

    private static List<String> namesOf(Collection<?> scopes) {
        return scopes.stream()
                .map(scope -> scope instanceof Class<?> type ? type.getName() : scope.toString())
                .toList();
    }
}
