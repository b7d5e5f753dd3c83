package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.ResultMapper;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.foundation.App;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of a result, by column name. It cannot be changed. Whole numbers are {@code Long}s, and dates and times are
 * text, as in Laravel; {@link #get(String, Class)} gives any other type.
 */
public final class Row extends AbstractMap<String, @Nullable Object> {

    private final Map<String, Integer> positions;
    private final @Nullable Object[] cells;
    private final StoredValues values;

    private Row(Map<String, Integer> positions, @Nullable Object[] cells, StoredValues values) {
        this.positions = positions;
        this.cells = cells;
        this.values = values;
    }

    /** A row with these columns, whose times are in the app's zone. */
    public static Row of(Map<String, ?> columns) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        columns.keySet().forEach(column -> positions.put(column, positions.size()));
        ZoneId zone =
                App.find().map(application -> application.clock().getZone()).orElse(ZoneOffset.UTC);
        return new Row(positions, columns.values().toArray(), new StoredValues(zone));
    }

    static ResultMapper<Row> mapper(StoredValues values) {
        return columns -> {
            int width = columns.labels().size();
            Map<String, Integer> positions = new LinkedHashMap<>();
            for (int index = 0; index < width; index++) {
                positions.put(columns.labels().get(index), index);
            }
            return () -> {
                @Nullable Object[] cells = new Object[width];
                for (int index = 0; index < width; index++) {
                    cells[index] = StoredValues.timeAsText(columns.read(index));
                }
                return new Row(positions, cells, values);
            };
        };
    }

    @Override
    public @Nullable Object get(@Nullable Object column) {
        Integer position = positions.get(column);
        return position == null ? null : cells[position];
    }

    /**
     * The column as a number, boolean, enum, {@code java.time} value or UUID, or its JSON as any other type.
     *
     * @throws IllegalArgumentException when there is no such column, or its value does not fit the type
     */
    public <T> @Nullable T get(String column, Class<T> type) {
        requireColumn(column);
        try {
            return values.convert(get(column), type);
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException("In the column '" + column + "', " + misfit.getMessage() + ".", misfit);
        }
    }

    /** Like {@link #get(String, Class)}, for a column that is never null. */
    public <T> T require(String column, Class<T> type) {
        T value = get(column, type);
        if (value == null) {
            throw new IllegalArgumentException("The column '" + column + "' is null.");
        }
        return value;
    }

    /** The row as a record, whose component {@code createdAt} is the column {@code created_at}. */
    public <R extends Record> R as(Class<R> type) {
        return RecordMapping.of(type).create(this);
    }

    @Override
    public boolean containsKey(@Nullable Object column) {
        return positions.containsKey(column);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        positions.forEach((column, position) -> entries.put(column, cells[position]));
        return Collections.unmodifiableMap(entries).entrySet();
    }

    private void requireColumn(String column) {
        if (!containsKey(column)) {
            throw new IllegalArgumentException(
                    "The row has no column '" + column + "', only " + positions.keySet() + ".");
        }
    }
}
