package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.internal.Conditions;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.support.Str;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a {@link ModelQuery} by what its models are related to. A relation may be a path: {@code replies.author}.
 *
 * @param <M> the model
 */
public abstract class RelationConditions<M extends Model<?>> extends RelationAggregates<M> {

    RelationConditions(DatabaseConnection connection, QueryState state, ModelQueryOptions<M> options) {
        super(connection, state, options);
    }

    public ModelQuery<M> has(String relation) {
        return whereHas(relation, query -> {});
    }

    public ModelQuery<M> has(String relation, String operator, long count) {
        return whereHas(relation, query -> {}, operator, count);
    }

    public ModelQuery<M> orHas(String relation) {
        return orWhereHas(relation, query -> {});
    }

    public ModelQuery<M> whereHas(String relation) {
        return has(relation);
    }

    public ModelQuery<M> whereDoesntHave(String relation) {
        return doesntHave(relation);
    }

    public ModelQuery<M> doesntHave(String relation) {
        return whereDoesntHave(relation, query -> {});
    }

    public ModelQuery<M> orDoesntHave(String relation) {
        return orWhereDoesntHave(relation, query -> {});
    }

    public ModelQuery<M> whereHas(String relation, Consumer<ModelQuery<?>> constraint) {
        return and(existence(relation, constraint));
    }

    public <R extends Model<?>> ModelQuery<M> whereHas(
            Function<M, Relation<R, ?>> relation, Consumer<ModelQuery<R>> constraint) {
        return whereHas(nameOf(relation), untyped(constraint));
    }

    /** The count is that of the last relation of the path. */
    public ModelQuery<M> whereHas(String relation, Consumer<ModelQuery<?>> constraint, String operator, long count) {
        int dot = relation.lastIndexOf('.');
        if (dot > 0) {
            return whereHas(
                    relation.substring(0, dot),
                    owner -> owner.whereHas(relation.substring(dot + 1), constraint, operator, count));
        }
        ModelQuery<?> related = correlated(relation);
        constraint.accept(related);
        return and(grammar()
                .compare(related.aggregateSubquery("count", "*"), grammar().operator(operator), Sql.parameter(count)));
    }

    public ModelQuery<M> orWhereHas(String relation, Consumer<ModelQuery<?>> constraint) {
        return or(existence(relation, constraint));
    }

    public ModelQuery<M> whereDoesntHave(String relation, Consumer<ModelQuery<?>> constraint) {
        return and(existence(relation, constraint).after("not "));
    }

    public <R extends Model<?>> ModelQuery<M> whereDoesntHave(
            Function<M, Relation<R, ?>> relation, Consumer<ModelQuery<R>> constraint) {
        return whereDoesntHave(nameOf(relation), untyped(constraint));
    }

    public ModelQuery<M> orWhereDoesntHave(String relation, Consumer<ModelQuery<?>> constraint) {
        return or(existence(relation, constraint).after("not "));
    }

    /** Keeps the models that have such related ones, and loads just those. */
    public ModelQuery<M> withWhereHas(String relation, Consumer<ModelQuery<?>> constraint) {
        return whereHas(Str.before(relation, ":"), constraint).with(relation, constraint);
    }

    public ModelQuery<M> whereRelation(String relation, String column, @Nullable Object value) {
        return whereRelation(relation, column, "=", value);
    }

    public ModelQuery<M> whereRelation(String relation, String column, String operator, @Nullable Object value) {
        return whereHas(relation, related -> related.where(related.qualifyColumn(column), operator, value));
    }

    /** Goes by the relation that is named after the owner's class. */
    public ModelQuery<M> whereBelongsTo(Model<?> owner) {
        return whereBelongsTo(owner, Str.camel(owner.getClass().getSimpleName()));
    }

    /** The relation is a {@link BelongsTo} or a {@link MorphTo}. */
    public ModelQuery<M> whereBelongsTo(Model<?> owner, String relation) {
        return where(group -> relationOf(relation)
                .columnsPointingAt(owner)
                .forEach((column, value) -> group.whereIn(qualifyColumn(column), Collections.singletonList(value))));
    }

    public ModelQuery<M> whereMorphedTo(String relation, Model<?> owner) {
        return whereBelongsTo(owner, relation);
    }

    /** Keeps the models whose {@link MorphTo} leads to one of these types, and to a model that meets the constraint. */
    public ModelQuery<M> whereHasMorph(
            String relation, List<Class<? extends Model<?>>> types, Consumer<ModelQuery<?>> constraint) {
        return and(morphExistence(relation, types, constraint));
    }

    private Sql morphExistence(String name, List<Class<? extends Model<?>>> types, Consumer<ModelQuery<?>> constraint) {
        if (!(relationOf(name) instanceof MorphTo relation)) {
            throw new IllegalArgumentException("'" + name + "' is not a morphTo relation.");
        }
        Conditions anyType = Conditions.NONE.and(Sql.of("0 = 1"));
        for (Class<? extends Model<?>> type : types) {
            ModelQuery<?> related = relation.correlatedWith(self(), ModelClass.ofAny(type));
            constraint.accept(related);
            anyType = anyType.or(related.subquery().after("exists "));
        }
        return anyType.grouped();
    }

    private Sql existence(String path, Consumer<ModelQuery<?>> constraint) {
        String[] firstAndRest = path.split("\\.", 2);
        ModelQuery<?> related = correlated(firstAndRest[0]);
        if (firstAndRest.length == 1) {
            constraint.accept(related);
        } else {
            related.whereHas(firstAndRest[1], constraint);
        }
        return related.subquery().after("exists ");
    }
}
