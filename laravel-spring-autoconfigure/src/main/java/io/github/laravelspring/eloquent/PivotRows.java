package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.QueryBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one parent's rows of a pivot table: in bulk, or through the relation's pivot model if it has one. */
record PivotRows(PivotLink<?> link, DatabaseConnection connection, Object parentKey) {

    void attach(Map<Object, Map<String, ?>> attributesById) {
        List<Pivot> pivots = new ArrayList<>();
        attributesById.forEach((id, attributes) -> pivots.add(link.place(link.pivotClass.newInstance())
                .setConnection(connection.getName())
                .setAttribute(link.foreignKey, parentKey)
                .setAttribute(link.relatedKey, id)
                .forceFill(without(attributes, link.foreignKey, link.relatedKey))
                .forceFill(link.fixed)));
        if (hasPivotModel()) {
            pivots.forEach(Pivot::save);
            return;
        }
        Map<Set<String>, List<Map<String, @Nullable Object>>> rowsByColumns = new LinkedHashMap<>();
        for (Pivot pivot : pivots) {
            Timestamps.beforeInsert(pivot);
            Map<String, @Nullable Object> row = pivot.getAttributes();
            rowsByColumns
                    .computeIfAbsent(row.keySet(), columns -> new ArrayList<>())
                    .add(row);
        }
        rowsByColumns.values().forEach(connection.table(link.table)::insert);
    }

    /** Null stands for all. */
    int detach(@Nullable List<Object> ids) {
        QueryBuilder rows = ids == null ? rows() : rows().whereIn(link.qualify(link.relatedKey), ids);
        if (!hasPivotModel()) {
            return rows.delete();
        }
        List<Pivot> pivots = pivotsOf(rows);
        pivots.forEach(Pivot::delete);
        return pivots.size();
    }

    int update(Object id, Map<String, ?> attributes) {
        QueryBuilder row = rows().where(link.qualify(link.relatedKey), id);
        Map<String, @Nullable Object> values = without(attributes, link.foreignKey, link.relatedKey);
        if (hasPivotModel()) {
            List<Pivot> pivots = pivotsOf(row);
            pivots.forEach(pivot -> pivot.forceFill(values).save());
            return pivots.size();
        }
        if (link.timestamps) {
            values.putIfAbsent("updated_at", Timestamps.storedNow(link.pivotClass));
        }
        return row.update(values);
    }

    SyncResult sync(Map<Object, Map<String, ?>> wanted, boolean detaching) {
        return connection.transaction(() -> {
            Map<String, Object> unwanted = currentIds();
            Map<Object, Map<String, ?>> missing = new LinkedHashMap<>();
            List<Object> updated = new ArrayList<>();
            wanted.forEach((id, attributes) -> {
                if (unwanted.remove(Keys.text(id)) == null) {
                    missing.put(id, attributes);
                } else if (!attributes.isEmpty() && update(id, attributes) > 0) {
                    updated.add(id);
                }
            });
            return apply(missing, detaching ? List.copyOf(unwanted.values()) : List.of(), updated);
        });
    }

    SyncResult toggle(Map<Object, Map<String, ?>> toggled) {
        return connection.transaction(() -> {
            Set<String> current = currentIds().keySet();
            List<Object> attached = toggled.keySet().stream()
                    .filter(id -> current.contains(Keys.text(id)))
                    .toList();
            Map<Object, Map<String, ?>> missing = new LinkedHashMap<>(toggled);
            attached.forEach(missing::remove);
            return apply(missing, attached, List.of());
        });
    }

    private SyncResult apply(Map<Object, Map<String, ?>> missing, List<Object> unwanted, List<Object> updated) {
        if (!unwanted.isEmpty()) {
            detach(unwanted);
        }
        attach(missing);
        return new SyncResult(List.copyOf(missing.keySet()), unwanted, List.copyOf(updated));
    }

    private Map<String, Object> currentIds() {
        Map<String, Object> ids = new LinkedHashMap<>();
        rows().pluck(link.relatedKey, Object.class).forEach(id -> ids.put(Keys.text(id), id));
        return ids;
    }

    private QueryBuilder rows() {
        QueryBuilder query = connection.table(link.table).where(link.qualify(link.foreignKey), parentKey);
        link.conditions.forEach(condition -> condition.accept(query));
        return query;
    }

    private List<Pivot> pivotsOf(QueryBuilder rows) {
        return rows.get().stream()
                .map(row -> link.place(Hydrator.fromMap(link.pivotClass, row, connection.getName())))
                .toList();
    }

    private boolean hasPivotModel() {
        return link.pivotClass.type != Pivot.class;
    }

    private static Map<String, @Nullable Object> without(Map<String, ?> attributes, String... columns) {
        Map<String, @Nullable Object> remaining = new LinkedHashMap<>(attributes);
        Stream.of(columns).forEach(remaining::remove);
        return remaining;
    }
}
