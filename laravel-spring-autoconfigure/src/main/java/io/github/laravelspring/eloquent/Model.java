package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.internal.ThreadSwitch;
import io.github.laravelspring.support.Str;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * A row of a table. Every field that is neither static nor transient is a column, named in snake case. A model is not
 * thread-safe.
 *
 * <pre>{@code
 * public class Ticket extends Model<Ticket> {
 *     public Long id;
 *     public String subject;
 *     public Instant createdAt, updatedAt;
 *
 *     public static ModelQuery<Ticket> query() { return query(Ticket.class); }
 *     public HasMany<Reply> replies() { return hasMany(Reply.class); }
 * }
 * }</pre>
 *
 * @param <M> the model itself
 */
public abstract class Model<M extends Model<M>> extends DefinesRelations<M> {

    private boolean exists;
    private boolean wasRecentlyCreated;
    private @Nullable String connection;

    protected Model() {}

    public static <T extends Model<?>> ModelQuery<T> query(Class<T> type) {
        return Models.of(type).query();
    }

    /** Runs the work with no model's events firing on this thread. */
    public static <T extends @Nullable Object> T withoutEvents(Supplier<T> work) {
        return ModelType.MUTED.during(work);
    }

    public static void withoutEvents(Runnable work) {
        ModelType.MUTED.run(work);
    }

    /** Runs the work with no model's timestamps being set on this thread. */
    public static void withoutTimestamps(Runnable work) {
        Timestamps.IGNORED.run(work);
    }

    /** Runs the work with mass assignment allowing everything on this thread. */
    public static void unguarded(Runnable work) {
        ThreadSwitch.UNGUARDED.run(work);
    }

    /** Makes it an error, throughout the app, to load a relation for one model of a result that has several. */
    public static void preventLazyLoading(boolean prevent) {
        ModelRegistry.current().preventLazyLoading(prevent);
    }

    /** Makes it an error, throughout the app, to give mass assignment what it does not allow. */
    public static void preventSilentlyDiscardingAttributes(boolean prevent) {
        ModelRegistry.current().preventDiscarding(prevent);
    }

    public static void shouldBeStrict(boolean strict) {
        preventLazyLoading(strict);
        preventSilentlyDiscardingAttributes(strict);
    }

    /** Inserts the model, or updates the columns that have changed. False when a listener refused. */
    public boolean save() {
        return new Persistence(this).save();
    }

    /** Saves within a transaction, so that a listener's failure undoes it. */
    public boolean saveOrFail() {
        return getConnection().transaction(() -> save());
    }

    public boolean saveQuietly() {
        return withoutEvents(() -> save());
    }

    /** Fills and saves. False when the model is not in the database, or a listener refused. */
    public boolean update(Map<String, ?> values) {
        return exists && fill(values).save();
    }

    public boolean updateOrFail(Map<String, ?> values) {
        return exists && fill(values).saveOrFail();
    }

    public boolean updateQuietly(Map<String, ?> values) {
        return exists && fill(values).saveQuietly();
    }

    /** Saves the model and all that it has loaded. */
    public boolean push() {
        return new Persistence(this).push(Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Renews {@code updated_at} and saves. */
    public boolean touch() {
        Timestamps.beforeUpdate(this);
        return save();
    }

    public boolean increment(String column) {
        return increment(column, 1);
    }

    /** Adds to a column in the database, where others may be adding too, and to its field. */
    public boolean increment(String column, Number amount) {
        return new Persistence(this).increment(column, new BigDecimal(amount.toString()));
    }

    public boolean decrement(String column) {
        return decrement(column, 1);
    }

    public boolean decrement(String column, Number amount) {
        return increment(column, new BigDecimal(amount.toString()).negate());
    }

    /** Deletes the row, or with {@link SoftDeletes} marks it. False when there is none, or a listener refused. */
    public boolean delete() {
        return new Persistence(this).delete();
    }

    public boolean deleteOrFail() {
        return getConnection().transaction(() -> delete());
    }

    public boolean deleteQuietly() {
        return withoutEvents(() -> delete());
    }

    /** Deletes the row even if the model has {@link SoftDeletes}. */
    public boolean forceDelete() {
        return new Persistence(this).forceDelete();
    }

    public boolean forceDeleteQuietly() {
        return withoutEvents(() -> forceDelete());
    }

    /** A new instance as the database has it now, whatever the global scopes say; null when the row is gone. */
    @SuppressWarnings("unchecked")
    public @Nullable M fresh(String... relations) {
        return exists ? (M) ownRow().with(relations).first() : null;
    }

    /**
     * Reads the attributes and the loaded relations again, dropping unsaved changes.
     *
     * @throws ModelNotFoundException when the row is gone
     */
    public M refresh() {
        if (exists) {
            attributes().replaceWith(ownRow().firstOrFail().attributes());
            load(getRelations().keySet().stream()
                    .filter(modelClass().relations::containsKey)
                    .toArray(String[]::new));
        }
        return self();
    }

    /** An unsaved copy, without the key, the timestamps and the given attributes. */
    @SuppressWarnings("unchecked")
    public M replicate(String... except) {
        return (M) ModelCopies.replicate(this, List.of(except));
    }

    /** A copy with no relations loaded, which a job therefore does not load again. */
    @SuppressWarnings("unchecked")
    public M withoutRelations() {
        Map<String, Object> data = new LinkedHashMap<>(ModelCopies.dehydrate(this));
        data.remove("relations");
        return (M) ModelCopies.hydrate(modelClass(), data);
    }

    /** Whether both stand for the same row of the same table and connection. */
    public boolean is(@Nullable Model<?> other) {
        return other != null
                && getKey() != null
                && Keys.same(getKey(), other.getKey())
                && getTable().equals(other.getTable())
                && getConnection().getName().equals(other.getConnection().getName());
    }

    public boolean isNot(@Nullable Model<?> other) {
        return !is(other);
    }

    /** Whether the model is in the database, as far as this instance knows. */
    public boolean exists() {
        return exists;
    }

    /** Whether this instance inserted its row. */
    public boolean wasRecentlyCreated() {
        return wasRecentlyCreated;
    }

    public @Nullable Object getKey() {
        return attributes().isPresent(getKeyName()) ? attributes().get(getKeyName()) : null;
    }

    public final String getKeyName() {
        return modelClass().key;
    }

    public String getTable() {
        return modelClass().table;
    }

    /** The connection that the model was read from or is to be saved on; null for the default one. */
    public @Nullable String getConnectionName() {
        return connection != null ? connection : modelClass().connection;
    }

    public M setConnection(@Nullable String name) {
        connection = name;
        return self();
    }

    /** Override it to rename the column; null if the table has none. */
    public @Nullable String getCreatedAtColumn() {
        return "created_at";
    }

    /** Override it to rename the column; null if the table has none. */
    public @Nullable String getUpdatedAtColumn() {
        return "updated_at";
    }

    /** What polymorphic relations store for this model: its alias in the morph map, or its class's name. */
    public String getMorphClass() {
        return ModelRegistry.current().morphMap().aliasOf(getClass());
    }

    /** The column by which routes find the model. */
    public String getRouteKeyName() {
        return getKeyName();
    }

    public @Nullable Object getRouteKey() {
        return ModelRegistry.values().toStored(attributes().get(getRouteKeyName()));
    }

    /**
     * Narrows a query to the model that a route's parameter names. Override it to bind in another way.
     *
     * @param column the one that the route names; null for the route key
     */
    protected ModelQuery<M> resolveRouteBindingQuery(ModelQuery<M> query, String value, @Nullable String column) {
        return query.whereIdentifiedBy(requireNonNullElse(column, getRouteKeyName()), value);
    }

    /**
     * Finds the model that a scoped route parameter names, by default through the relation that has its plural name.
     *
     * @param column the one that the route names; null for the route key
     */
    public @Nullable Model<?> resolveChildRouteBinding(
            String parameter, String value, @Nullable String column, boolean withTrashed) {
        return relation(Str.plural(Str.camel(parameter))).resolveRouteBinding(value, column, withTrashed);
    }

    /** Runs once in each application, on a blank instance, before the model's first use. */
    protected void booted(ModelType<M> type) {}

    /** The application events to publish for this model's own: {@code Map.of(ModelEvent.SAVED, TicketSaved::new)}. */
    protected Map<ModelEvent, Function<M, Object>> dispatchesEvents() {
        return Map.of();
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + "#" + requireNonNullElse(getKey(), "new");
    }

    final DatabaseConnection getConnection() {
        return ModelRegistry.current().databases().connection(getConnectionName());
    }

    /** The columns and values that single out this model's row. */
    Map<String, @Nullable Object> identity() {
        Object key = getOriginal(getKeyName()) != null ? getOriginal(getKeyName()) : getKey();
        Assert.state(
                key != null,
                () -> "This " + getClass().getSimpleName() + " was read without its key '" + getKeyName()
                        + "', so its row cannot be found.");
        return Map.of(getKeyName(), key);
    }

    boolean usesTimestamps() {
        return modelClass().timestamps;
    }

    boolean isIncrementing() {
        return modelClass().incrementing;
    }

    final boolean isTimestampColumn(String column) {
        return column.equals(getCreatedAtColumn())
                || column.equals(getUpdatedAtColumn())
                || (this instanceof SoftDeletes soft && column.equals(soft.getDeletedAtColumn()));
    }

    /** A query for this model's class, table and connection that no global scope narrows. */
    final ModelQuery<Model<?>> unscopedQuery() {
        return ModelRegistry.current()
                .type(modelClass())
                .on(getConnectionName())
                .from(getTable())
                .withoutGlobalScopes();
    }

    final void markStored(@Nullable String connectionName) {
        exists = true;
        connection = connectionName;
    }

    final void markInserted(String connectionName) {
        markStored(connectionName);
        wasRecentlyCreated = true;
    }

    final void markNotStored() {
        exists = false;
    }

    @SuppressWarnings("unchecked")
    final void boot(ModelType<?> type) {
        booted((ModelType<M>) type);
    }

    @SuppressWarnings("unchecked")
    final @Nullable Model<?> bindRoute(ModelQuery<?> query, String value, @Nullable String column) {
        return resolveRouteBindingQuery((ModelQuery<M>) query, value, column).first();
    }

    final @Nullable Object applicationEventFor(ModelEvent event) {
        Function<M, Object> factory = dispatchesEvents().get(event);
        return factory == null ? null : factory.apply(self());
    }

    private ModelQuery<Model<?>> ownRow() {
        return unscopedQuery().where(identity());
    }
}
