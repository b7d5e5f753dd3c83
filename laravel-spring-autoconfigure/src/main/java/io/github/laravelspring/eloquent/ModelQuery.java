package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.UniqueConstraintViolationException;
import io.github.laravelspring.database.internal.QueryState;
import io.github.laravelspring.database.internal.ThreadSwitch;
import io.github.laravelspring.support.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query whose results are models. It has every method of the query builder. Its {@code update} and {@code delete}
 * read no model, and so fire no event and apply no cast.
 */
public final class ModelQuery<M extends Model<?>> extends RelationConditions<M> {

    ModelQuery(DatabaseConnection connection, QueryState state, ModelQueryOptions<M> options) {
        super(connection, state, options);
    }

    /** A new, unsaved model, filled with the attributes and with those of the query's relation and scopes. */
    public M make(Map<String, ?> attributes) {
        M model = modelClass.newInstance();
        model.setConnection(getConnection().getName())
                .forceFill(options.pendingAttributes)
                .fill(attributes);
        model.forceFill(options.relationAttributes);
        return model;
    }

    public M create(Map<String, ?> attributes) {
        return saveNew(make(attributes));
    }

    /** Like {@link #create}, with nothing guarded. */
    public M forceCreate(Map<String, ?> attributes) {
        return saveNew(ThreadSwitch.UNGUARDED.during(() -> make(attributes)));
    }

    public M createQuietly(Map<String, ?> attributes) {
        return Model.withoutEvents(() -> create(attributes));
    }

    public M findOrNew(Object key) {
        return findOr(key, () -> make(Map.of()));
    }

    public M firstOrNew(Map<String, ?> attributes) {
        return firstOrNew(attributes, Map.of());
    }

    /** The model that matches {@code attributes}, or an unsaved one with those and {@code values}. */
    public M firstOrNew(Map<String, ?> attributes, Map<String, ?> values) {
        return matching(attributes).firstOr(() -> make(merged(attributes, values)));
    }

    public M firstOrCreate(Map<String, ?> attributes) {
        return firstOrCreate(attributes, Map.of());
    }

    /** With a unique key on the attributes, callers that race all get the one model. */
    public M firstOrCreate(Map<String, ?> attributes, Map<String, ?> values) {
        return matching(attributes).firstOr(() -> createOrFirst(attributes, values));
    }

    /** Inserts first, and looks for the model only if a unique key refuses. */
    public M createOrFirst(Map<String, ?> attributes, Map<String, ?> values) {
        try {
            return executor().transactions().withSavepointIfActive(() -> create(merged(attributes, values)));
        } catch (UniqueConstraintViolationException duplicate) {
            // Only a locking read of MySQL's sees what was committed after its transaction began.
            return matching(attributes)
                    .when(grammar().driver().isMySqlFamily(), ModelQuery::sharedLock)
                    .firstOr(() -> {
                        throw duplicate;
                    });
        }
    }

    /** {@link Model#wasRecentlyCreated} tells which happened. */
    public M updateOrCreate(Map<String, ?> attributes, Map<String, ?> values) {
        M model = firstOrCreate(attributes, values);
        if (!model.wasRecentlyCreated()) {
            model.update(values);
        }
        return model;
    }

    /** Reads the models with these keys and deletes each, with its events. A key may be a list of keys. */
    public int destroy(Object... keys) {
        return deleteEach(findMany(List.of(keys)), Model::delete);
    }

    public int forceDestroy(Object... keys) {
        return deleteEach(copy().includingTrashed().findMany(List.of(keys)), Model::forceDelete);
    }

    /** Also renews {@code updated_at}. */
    @Override
    public int update(Map<String, ?> values) {
        String updatedAt = Timestamps.updatedAtColumn(modelClass.prototype());
        if (updatedAt == null || values.containsKey(updatedAt)) {
            return super.update(values);
        }
        return super.update(merged(Map.of(qualifyColumn(updatedAt), Timestamps.storedNow(modelClass)), values));
    }

    /** With {@link SoftDeletes}, marks the rows instead. */
    @Override
    public int delete() {
        return modelClass.softDeletes
                ? update(Map.of(deletedAtColumn(), Timestamps.storedNow(modelClass)))
                : super.delete();
    }

    /** Deletes the matching rows for good, soft-deleted ones included. Other global scopes still hold. */
    public int forceDelete() {
        return copy().includingTrashed().deleteRows();
    }

    public int restore() {
        return copy().withTrashed().update(Collections.singletonMap(deletedAtColumn(), null));
    }

    /** Also sets timestamps and unique ids. */
    @Override
    @Internal
    protected int upsert(
            List<? extends Map<String, ?>> rows, List<String> uniqueBy, List<String> copied, Map<String, ?> assigned) {
        M prototype = modelClass.prototype();
        String updatedAt = Timestamps.updatedAtColumn(prototype);
        Object now = Timestamps.storedNow(modelClass);
        List<Map<String, @Nullable Object>> completed = new ArrayList<>();
        for (Map<String, ?> row : rows) {
            Map<String, @Nullable Object> generated = new LinkedHashMap<>();
            Stream.of(Timestamps.createdAtColumn(prototype), updatedAt)
                    .filter(Objects::nonNull)
                    .forEach(column -> generated.put(column, now));
            if (prototype instanceof HasUniqueIds generator) {
                generator.uniqueIds().forEach(column -> generated.put(column, generator.newUniqueId()));
            }
            completed.add(merged(generated, row));
        }
        Set<String> overwritten = new LinkedHashSet<>(copied);
        if (updatedAt != null && !assigned.containsKey(updatedAt)) {
            overwritten.add(updatedAt);
        }
        return super.upsert(completed, uniqueBy, List.copyOf(overwritten), assigned);
    }

    Object insertForKey(Map<String, ?> row) {
        return insertGetKey(row, keyName());
    }

    private int deleteRows() {
        return super.delete();
    }

    private M saveNew(M model) {
        if (model.save()) {
            options.afterCreating.accept(model);
        }
        return model;
    }

    private ModelQuery<M> matching(Map<String, ?> attributes) {
        return copy().require(query ->
                attributes.forEach((name, value) -> query.where(qualifyColumn(modelClass.columnOf(name)), value)));
    }

    private int deleteEach(List<M> models, Predicate<M> deletion) {
        int deleted = 0;
        for (M model : models) {
            deleted += deletion.test(model) ? 1 : 0;
        }
        return deleted;
    }

    private static Map<String, @Nullable Object> merged(Map<String, ?> first, Map<String, ?> second) {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>(first);
        merged.putAll(second);
        return merged;
    }
}
