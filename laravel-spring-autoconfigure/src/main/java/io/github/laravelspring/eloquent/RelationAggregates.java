package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.RawSql;
import io.github.laravelspring.database.internal.AliasedName;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.QueryState.Selected;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.Statements;
import io.github.laravelspring.support.Str;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Selects counts and sums of relations beside the models of a {@link ModelQuery}. Each lands in an attribute such as
 * {@code replies_count} or {@code replies_sum_votes}, unless the relation is written {@code replies as alias}.
 *
 * @param <M> the model
 */
public abstract class RelationAggregates<M extends Model<?>> extends HydratingQuery<M> {

    RelationAggregates(DatabaseConnection connection, QueryState state, ModelQueryOptions<M> options) {
        super(connection, state, options);
    }

    /** {@link Model#countOf} reads the result. */
    public ModelQuery<M> withCount(String... relations) {
        for (String relation : relations) {
            withCount(relation, query -> {});
        }
        return self();
    }

    public ModelQuery<M> withCount(String relation, Consumer<ModelQuery<?>> constraint) {
        return withAggregate(relation, "count", "*", constraint);
    }

    public <R extends Model<?>> ModelQuery<M> withCount(
            Function<M, Relation<R, ?>> relation, Consumer<ModelQuery<R>> constraint) {
        return withCount(nameOf(relation), untyped(constraint));
    }

    public ModelQuery<M> withSum(String relation, String column) {
        return withAggregate(relation, "sum", column, query -> {});
    }

    public ModelQuery<M> withAvg(String relation, String column) {
        return withAggregate(relation, "avg", column, query -> {});
    }

    public ModelQuery<M> withMin(String relation, String column) {
        return withAggregate(relation, "min", column, query -> {});
    }

    public ModelQuery<M> withMax(String relation, String column) {
        return withAggregate(relation, "max", column, query -> {});
    }

    public ModelQuery<M> withExists(String relation) {
        AliasedName name = AliasedName.parse(relation);
        String alias = requireNonNullElse(name.alias(), Str.snake(name.name()) + "_exists");
        options.afterHydrating.add(model -> model.attributes().setClean(alias, model.get(alias, Boolean.class)));
        return selectBeside(correlated(name.name()).subquery().after("exists "), alias);
    }

    /** The relation's query for whichever row of this query it is evaluated on. */
    final ModelQuery<?> correlated(String relation) {
        return relationOf(relation).correlatedWith(self());
    }

    final Relation<?, ?> relationOf(String name) {
        return modelClass.newInstance().setConnection(getConnection().getName()).relation(name);
    }

    final Sql subquery() {
        QueryState clauses = prepared();
        clauses.orders.clear();
        return Statements.select(grammar(), clauses).parenthesized();
    }

    final Sql aggregateSubquery(String function, String column) {
        QueryState clauses = prepared();
        clauses.removeOrderAndLimit();
        clauses.columns.clear();
        String argument = column.equals("*") ? column : grammar().wrap(qualifyColumn(column));
        clauses.columns.add(new Selected(Sql.of(function + "(" + argument + ")"), null));
        return Statements.select(grammar(), clauses).parenthesized();
    }

    private ModelQuery<M> withAggregate(
            String relation, String function, String column, Consumer<ModelQuery<?>> constraint) {
        AliasedName name = AliasedName.parse(relation);
        String suffix = column.equals("*") ? function : function + "_" + column.replace('.', '_');
        ModelQuery<?> related = correlated(name.name());
        constraint.accept(related);
        return selectBeside(
                related.aggregateSubquery(function, column),
                requireNonNullElse(name.alias(), Str.snake(name.name()) + "_" + suffix));
    }

    private ModelQuery<M> selectBeside(Sql expression, String alias) {
        if (state().columns.isEmpty()) {
            select(qualifyColumn("*"));
        }
        return selectSub(new RawSql(expression.text(), expression.bindings()), alias);
    }
}
