package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseDriver;
import io.github.laravelspring.database.RecordNotFoundException;
import io.github.laravelspring.database.internal.AliasedName;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.QueryState.Selected;
import io.github.laravelspring.database.internal.ResultColumns;
import io.github.laravelspring.database.internal.ResultMapper;
import io.github.laravelspring.database.internal.Sql;
import io.github.laravelspring.database.internal.Statements;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.support.Internal;
import java.sql.SQLException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the results of a {@link ModelQuery} into models, and loads their relations with one query for each.
 *
 * @param <M> the model
 */
public abstract class HydratingQuery<M extends Model<?>> extends ScopedQuery<M> {

    HydratingQuery(DatabaseConnection connection, QueryState state, ModelQueryOptions<M> options) {
        super(connection, state, options);
    }

    /** Loads relations with the models: {@code "replies"}, nested {@code "replies.author"}, or {@code "tags:id,name"}. */
    public ModelQuery<M> with(String... relations) {
        for (String relation : relations) {
            with(relation, query -> {});
        }
        return self();
    }

    /** The constraint applies to the last relation of the path. A limit in it counts for each parent. */
    public ModelQuery<M> with(String relation, Consumer<ModelQuery<?>> constraint) {
        options.eagerLoads = options.eagerLoads.plus(modelClass, relation, constraint);
        return self();
    }

    /** The same, checked by the compiler: {@code with(Ticket::replies, replies -> replies.latest())}. */
    public <R extends Model<?>> ModelQuery<M> with(
            Function<M, Relation<R, ?>> relation, Consumer<ModelQuery<R>> constraint) {
        return with(nameOf(relation), untyped(constraint));
    }

    @Override
    public ModelCollection<M> get(String... columns) {
        return (ModelCollection<M>) super.get(columns);
    }

    public ModelCollection<M> all() {
        return get();
    }

    /** The models that exist of those with these keys. */
    public ModelCollection<M> findMany(Iterable<?> keys) {
        return copy().require(query -> query.whereKey(keys)).get();
    }

    @Override
    @Internal
    protected ModelCollection<M> collect(List<M> results) {
        return new ModelCollection<>(results);
    }

    @Override
    @Internal
    protected List<M> fetch(QueryState clauses) {
        List<M> models = executor().query(statement(clauses), this::mapper);
        if (models.size() > 1) {
            models.forEach(Model::markOneOfMany);
        }
        if (options.type.isHeard(ModelEvent.RETRIEVED)) {
            models.forEach(model -> options.type.fire(ModelEvent.RETRIEVED, model));
        }
        withScopesApplied().options.eagerLoads.loadInto(models, false);
        return models;
    }

    /** Holds one model at a time, and so loads no relations. */
    @Override
    @Internal
    protected Stream<M> stream(QueryState clauses) {
        return executor().stream(statement(clauses), this::mapper).map(model -> {
            options.type.fire(ModelEvent.RETRIEVED, model);
            return model;
        });
    }

    /** With a join, only the model's own columns are selected, or the other table's id would become the model's. */
    @Override
    @Internal
    protected void completeColumns(QueryState clauses) {
        if (clauses.complete) {
            return;
        }
        clauses.complete = true;
        if (clauses.columns.isEmpty() && !clauses.joins.isEmpty()) {
            clauses.columns.add(selected(clauses.alias() + ".*"));
        }
        options.relationColumns.forEach(column -> clauses.columns.add(selected(column)));
    }

    @Override
    @Internal
    protected @Nullable Object castColumn(String column, @Nullable Object stored) {
        String label = AliasedName.parse(column).label();
        ModelAttribute attribute =
                qualifyColumn(column).equals(qualifyColumn(label)) ? modelClass.attribute(label) : null;
        return attribute == null
                ? stored
                : attribute.convert(stored, attribute.cast.reader(grammar().values()));
    }

    @Override
    @Internal
    protected @Nullable Object positionOf(M model, String label) {
        Object stored = model.attributes().isPresent(label) ? model.attributes().stored(label) : null;
        ZonedDateTime moment = grammar().values().inAppZone(stored);
        if (moment != null) {
            stored = grammar().driver() == DatabaseDriver.PGSQL ? moment.toOffsetDateTime() : moment.toLocalDateTime();
        }
        return grammar().values().toStored(StoredValues.timeAsText(stored));
    }

    @Override
    @Internal
    protected String defaultOrder() {
        return qualifiedKey();
    }

    @Override
    @Internal
    protected String createdAtColumn() {
        String column = requireNonNullElse(modelClass.prototype().getCreatedAtColumn(), "created_at");
        return state().unions.isEmpty() ? qualifyColumn(column) : column;
    }

    @Override
    @Internal
    protected RecordNotFoundException notFound(List<?> ids) {
        return new ModelNotFoundException(modelClass.type, ids);
    }

    /** Fetches with the query's limit and offset counted anew for each value of a column. */
    final List<M> fetchForEach(String groupColumn) {
        QueryState clauses = prepared();
        if (!clauses.isLimited()) {
            return fetch(clauses);
        }
        completeColumns(clauses);
        if (clauses.columns.isEmpty()) {
            clauses.columns.add(selected(clauses.alias() + ".*"));
        }
        List<M> models = fetch(Statements.limitedPerGroup(grammar(), clauses, groupColumn));
        models.forEach(model -> model.attributes().removeExtra(Statements.POSITION_IN_GROUP));
        return models;
    }

    final @Nullable M bindRoute(String value, @Nullable String column, boolean withTrashed) {
        return modelClass.type.cast(
                modelClass.prototype().bindRoute(withTrashed ? includingTrashed() : self(), value, column));
    }

    final String nameOf(Function<M, ? extends Relation<?, ?>> relation) {
        return relation.apply(modelClass.prototype()).requireName();
    }

    @SuppressWarnings("unchecked") // The relation that it goes with is known to lead to R.
    static <R extends Model<?>> Consumer<ModelQuery<?>> untyped(Consumer<ModelQuery<R>> constraint) {
        return query -> constraint.accept((ModelQuery<R>) query);
    }

    private Sql statement(QueryState clauses) {
        completeColumns(clauses);
        return Statements.select(grammar(), clauses);
    }

    private ResultMapper.CurrentRow<M> mapper(ResultColumns columns) {
        Hydrator<M> hydrator = new Hydrator<>(
                modelClass,
                columns.labels(),
                grammar().values(),
                getConnection().getName());
        Hydrator.Cells<SQLException> cells = columns::read;
        List<Consumer<M>> hooks = options.afterHydrating;
        return () -> {
            M model = hydrator.hydrate(cells);
            hooks.forEach(hook -> hook.accept(model));
            return model;
        };
    }

    private Selected selected(String column) {
        return new Selected(Sql.of(grammar().wrap(column)), column);
    }
}
