package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.database.WhereClauses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table between has the keys of both. */
final class PivotLink<R extends Model<?>> implements Link<R> {

    private static final String PREFIX = "pivot_";

    final String table;
    final String foreignKey;
    final String relatedKey;
    final Set<String> columns = new LinkedHashSet<>();
    final Map<String, Object> fixed = new LinkedHashMap<>();
    final List<Consumer<WhereClauses<?>>> conditions = new ArrayList<>();
    ModelClass<? extends Pivot> pivotClass = ModelClass.of(Pivot.class);
    String accessor = Pivot.DEFAULT_ACCESSOR;
    boolean timestamps;

    private final ModelClass<R> related;
    private final String parentColumn;

    PivotLink(ModelClass<R> related, String parentColumn, String table, String foreignKey, String relatedKey) {
        this.related = related;
        this.parentColumn = parentColumn;
        this.table = table;
        this.foreignKey = foreignKey;
        this.relatedKey = relatedKey;
        Collections.addAll(columns, foreignKey, relatedKey);
    }

    @Override
    public ModelClass<R> related() {
        return related;
    }

    @Override
    public String parentColumn() {
        return parentColumn;
    }

    @Override
    public String applyTo(ModelQuery<R> query, String parentTable) {
        query.join(table, qualify(relatedKey), query.qualifyColumn(related.key));
        conditions.forEach(condition -> condition.accept(query));
        columns.forEach(column -> query.options.relationColumns.add(qualify(column) + " as " + PREFIX + column));
        query.options.afterHydrating.add(this::movePivotColumns);
        return qualify(foreignKey);
    }

    @Override
    public @Nullable Object parentValueOf(R model) {
        return ((Pivot) requireNonNull(model.relationValue(accessor))).getAttribute(foreignKey);
    }

    String qualify(String column) {
        return table + "." + column;
    }

    /** Tells a pivot model which table and row it stands for. */
    Pivot place(Pivot pivot) {
        List<String> keys = new ArrayList<>(List.of(foreignKey, relatedKey));
        keys.addAll(fixed.keySet());
        return pivot.place(table, keys, timestamps);
    }

    private void movePivotColumns(R model) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        columns.forEach(column -> row.put(column, model.attributes().removeExtra(PREFIX + column)));
        model.setRelation(accessor, place(Hydrator.fromMap(pivotClass, row, model.getConnectionName())));
    }
}
