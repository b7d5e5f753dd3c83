package io.github.laravelspring.database;

import io.github.laravelspring.database.internal.ColumnJson;
import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.support.Str;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/** How a record is made from a row. */
final class RecordMapping<R> {

    private static final ClassValue<RecordMapping<?>> MAPPINGS = new ClassValue<>() {
        @Override
        protected RecordMapping<?> computeValue(Class<?> type) {
            return new RecordMapping<>(type);
        }
    };

    private final Constructor<R> constructor;
    private final RecordComponent[] components;
    private final List<String> columns;

    private RecordMapping(Class<R> type) {
        this.constructor = BeanUtils.getResolvableConstructor(type);
        this.components = type.getRecordComponents();
        this.columns = Arrays.stream(components)
                .map(component -> Str.snake(component.getName()))
                .toList();
    }

    @SuppressWarnings("unchecked")
    static <R> RecordMapping<R> of(Class<R> type) {
        return (RecordMapping<R>) MAPPINGS.get(type);
    }

    R create(Row row) {
        @Nullable Object[] arguments = new Object[components.length];
        for (int index = 0; index < components.length; index++) {
            String name = components[index].getName();
            arguments[index] = read(row, row.containsKey(name) ? name : columns.get(index), components[index]);
        }
        return BeanUtils.instantiateClass(constructor, arguments);
    }

    private static @Nullable Object read(Row row, String column, RecordComponent component) {
        Class<?> type = component.getType();
        if (type.isPrimitive()) {
            return row.require(column, type);
        }
        if (StoredValues.isColumnType(type) || !(row.get(column) instanceof String json) || type == Object.class) {
            return row.get(column, type);
        }
        return ColumnJson.read(json, component.getGenericType());
    }
}
