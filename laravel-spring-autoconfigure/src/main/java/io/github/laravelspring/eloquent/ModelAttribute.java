package io.github.laravelspring.eloquent;

import io.github.laravelspring.database.internal.StoredValues;
import io.github.laravelspring.eloquent.attributes.Column;
import io.github.laravelspring.encryption.DecryptException;
import io.github.laravelspring.support.Str;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;

/** A field of a model, and the column that it stands for. */
final class ModelAttribute {

    /** What a cast, which gives no null, gives for the JSON text {@code null}. */
    static final Object JSON_NULL = new Object();

    final int index;
    final String column;
    final Field field;
    final Cast cast;

    /** What the field holds while it has no value: null, or a primitive's zero. */
    final @Nullable Object blank;

    private final Class<?> model;

    ModelAttribute(Class<?> model, int index, Field field, String dateFormat) {
        Column named = field.getAnnotation(Column.class);
        Class<?> type = field.getType();
        Assert.state(
                !Model.class.isAssignableFrom(type),
                () -> field + " holds a model. Declare a relation instead, or make the field transient.");
        // Even for a public field, this spares a check on each use.
        field.setAccessible(true);
        this.model = model;
        this.index = index;
        this.column = named != null ? named.value() : Str.snake(field.getName());
        this.field = field;
        this.cast = Casts.of(field, dateFormat);
        this.blank = type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    @Nullable
    Object get(Object target) {
        return ReflectionUtils.getField(field, target);
    }

    void set(Object target, @Nullable Object value) {
        if (value == null && blank != null) {
            throw misfit(new IllegalArgumentException("null does not fit the type " + field.getType()));
        }
        ReflectionUtils.setField(field, target, value);
    }

    @Nullable
    Object convert(@Nullable Object value, Function<Object, Object> conversion) {
        if (value == null) {
            return null;
        }
        try {
            Object converted = conversion.apply(value);
            return converted == JSON_NULL ? null : converted;
        } catch (IllegalArgumentException | DecryptException failure) {
            throw misfit(failure);
        }
    }

    @Nullable
    Object fromInput(@Nullable Object input, StoredValues values) {
        return convert(input, value -> cast.fromInput(value, values));
    }

    @Nullable
    Object toStored(@Nullable Object value, StoredValues values) {
        return value == null ? null : cast.toStored(value, values);
    }

    private AttributeCastException misfit(RuntimeException cause) {
        return new AttributeCastException(
                "Cannot set " + model.getSimpleName() + "." + field.getName() + " (column '" + column + "'): "
                        + cause.getMessage(),
                cause);
    }
}
