package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.QueryBuilder;
import io.github.laravelspring.support.Arr;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** Writes one model, firing its events in Laravel's order. */
final class Persistence {

    private final Model<?> model;
    private final AttributeState attributes;
    private final ModelType<Model<?>> type;

    Persistence(Model<?> model) {
        this.model = model;
        this.attributes = model.attributes();
        this.type = ModelRegistry.current().type(model.modelClass());
    }

    boolean save() {
        if (!fire(ModelEvent.SAVING)) {
            return false;
        }
        boolean dirty = model.isDirty();
        if (!(model.exists() ? !dirty || update() : insert())) {
            return false;
        }
        fire(ModelEvent.SAVED);
        if (dirty) {
            touchOwners();
        }
        attributes.syncAll();
        return true;
    }

    boolean push(Set<Model<?>> visited) {
        if (!visited.add(model)) {
            return true;
        }
        return model.save()
                && model.getRelations().values().stream()
                        .flatMap(related -> Arr.wrap(related).stream())
                        .allMatch(related ->
                                !(related instanceof Model<?> other) || new Persistence(other).push(visited));
    }

    boolean increment(String name, BigDecimal amount) {
        Assert.state(model.exists(), "Only a saved model can be incremented.");
        String column = model.modelClass().columnOf(name);
        Object before = attributes.get(column);
        BigDecimal current = requireNonNullElse(model.get(column, BigDecimal.class), BigDecimal.ZERO);
        boolean known = attributes.isPresent(column) && before != null;
        if (known) {
            attributes.set(column, current.add(amount));
        }
        if (!fire(ModelEvent.UPDATING)) {
            if (known) {
                attributes.set(column, before);
            }
            return false;
        }
        List<String> written = renewUpdatedAt();
        ownRow().increment(column, amount, stored(written));
        if (known) {
            written.add(0, column);
        }
        model.recordChanges(written);
        fire(ModelEvent.UPDATED);
        written.forEach(attributes::sync);
        return true;
    }

    boolean delete() {
        return remove(model instanceof SoftDeletes soft ? () -> trash(soft) : this::deleteRow);
    }

    boolean forceDelete() {
        if (!(model instanceof SoftDeletes)) {
            return model.delete();
        }
        boolean deleted = model.exists() && fire(ModelEvent.FORCE_DELETING) && remove(this::deleteRow);
        if (deleted) {
            fire(ModelEvent.FORCE_DELETED);
        }
        return deleted;
    }

    boolean restore(String deletedAtColumn) {
        if (!fire(ModelEvent.RESTORING)) {
            return false;
        }
        boolean saved = model.setAttribute(deletedAtColumn, null).save();
        if (saved) {
            fire(ModelEvent.RESTORED);
        }
        return saved;
    }

    private boolean insert() {
        if (model instanceof HasUniqueIds generator) {
            generator.uniqueIds().stream()
                    .filter(column -> attributes.get(column) == null)
                    .forEach(column -> attributes.set(column, generator.newUniqueId()));
        }
        if (!fire(ModelEvent.CREATING)) {
            return false;
        }
        Timestamps.beforeInsert(model);
        attributes.hashSecrets();
        Map<String, @Nullable Object> row = stored(attributes.presentColumns());
        DatabaseConnection connection = model.getConnection();
        if (model.isIncrementing() && model.getKey() == null) {
            row.remove(model.getKeyName());
            attributes.set(model.getKeyName(), model.unscopedQuery().insertForKey(row));
        } else {
            connection.table(model.getTable()).insert(List.of(row));
        }
        model.markInserted(connection.getName());
        fire(ModelEvent.CREATED);
        return true;
    }

    private boolean update() {
        if (!fire(ModelEvent.UPDATING)) {
            return false;
        }
        QueryBuilder row = ownRow();
        Timestamps.beforeUpdate(model);
        attributes.hashSecrets();
        List<String> dirty = attributes.dirtyColumns();
        if (!dirty.isEmpty()) {
            row.update(stored(dirty));
            model.recordChanges(dirty);
            fire(ModelEvent.UPDATED);
        }
        return true;
    }

    private boolean remove(Runnable removal) {
        if (!model.exists() || !fire(ModelEvent.DELETING)) {
            return false;
        }
        touchOwners();
        removal.run();
        fire(ModelEvent.DELETED);
        return true;
    }

    private void deleteRow() {
        ownRow().delete();
        model.markNotStored();
    }

    private void trash(SoftDeletes soft) {
        QueryBuilder row = ownRow();
        List<String> written = renewUpdatedAt();
        written.add(soft.getDeletedAtColumn());
        attributes.set(soft.getDeletedAtColumn(), Timestamps.now(model.modelClass()));
        row.update(stored(written));
        written.forEach(attributes::sync);
        fire(ModelEvent.TRASHED);
    }

    /** Returns the column, if the model keeps one, in a list to add to. */
    private List<String> renewUpdatedAt() {
        Timestamps.beforeUpdate(model);
        return Stream.ofNullable(Timestamps.updatedAtColumn(model)).collect(Collectors.toCollection(ArrayList::new));
    }

    private void touchOwners() {
        model.modelClass().touches.forEach(name -> model.relation(name).touch());
    }

    private QueryBuilder ownRow() {
        QueryBuilder query = model.getConnection().table(model.getTable());
        model.identity().forEach(query::where);
        return query;
    }

    private Map<String, @Nullable Object> stored(List<String> columns) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        columns.forEach(column -> row.put(column, attributes.stored(column)));
        return row;
    }

    private boolean fire(ModelEvent event) {
        return type.fire(event, model);
    }
}
