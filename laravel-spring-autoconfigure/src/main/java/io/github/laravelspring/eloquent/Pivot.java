package io.github.laravelspring.eloquent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table between two models. Read its columns with {@link #get}, or extend it with fields and name the
 * subclass in the relation's {@code using}.
 */
public class Pivot extends Model<Pivot> {

    static final String DEFAULT_ACCESSOR = "pivot";

    private @Nullable String table;
    private List<String> keyColumns = List.of();
    private boolean timestamps;

    @Override
    public String getTable() {
        return table != null ? table : super.getTable();
    }

    final Pivot place(String pivotTable, List<String> keys, boolean hasTimestamps) {
        table = pivotTable;
        keyColumns = keys;
        timestamps = hasTimestamps;
        return this;
    }

    final List<String> keyColumns() {
        return keyColumns;
    }

    @Override
    final Map<String, @Nullable Object> identity() {
        if (keyColumns.isEmpty() || getKey() != null) {
            return super.identity();
        }
        Map<String, @Nullable Object> identity = new LinkedHashMap<>();
        keyColumns.forEach(column ->
                identity.put(column, getOriginal(column) != null ? getOriginal(column) : getAttribute(column)));
        return identity;
    }

    @Override
    final boolean usesTimestamps() {
        return table == null ? super.usesTimestamps() : timestamps;
    }

    @Override
    final boolean isIncrementing() {
        return super.isIncrementing() && modelClass().attribute(getKeyName()) != null;
    }
}
