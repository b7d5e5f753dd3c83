package io.github.laravelspring.foundation.codec;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;

/** The stored fields of a record or class, and how to make one from them. */
final class Shape {

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };
    private static final SpringObjenesis OBJENESIS = new SpringObjenesis();

    private final Class<?> type;
    private final List<Field> fields = new ArrayList<>();
    private final @Nullable Constructor<?> constructor;

    private Shape(Class<?> type) {
        this.type = type;
        if (type.isRecord()) {
            Arrays.stream(type.getRecordComponents())
                    .forEach(component -> add(requireNonNull(ReflectionUtils.findField(type, component.getName()))));
        } else {
            ReflectionUtils.doWithFields(type, this::add, Shape::isStored);
        }
        Class<?>[] parameters =
                type.isRecord() ? fields.stream().map(Field::getType).toArray(Class<?>[]::new) : new Class<?>[0];
        this.constructor = Arrays.stream(type.getDeclaredConstructors())
                .filter(candidate -> Arrays.equals(candidate.getParameterTypes(), parameters))
                .findFirst()
                .orElse(null);
    }

    static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    List<Field> fields() {
        return fields;
    }

    /** A field without a value, because it is newer than the stored object, keeps its default. */
    Object instantiate(Map<Field, @Nullable Object> values) {
        if (type.isRecord()) {
            return BeanUtils.instantiateClass(
                    requireNonNull(constructor),
                    fields.stream().map(values::get).toArray());
        }
        Object instance = constructor == null ? OBJENESIS.newInstance(type) : BeanUtils.instantiateClass(constructor);
        values.forEach((field, value) -> {
            if (value != null || !field.getType().isPrimitive()) {
                ReflectionUtils.setField(field, instance, value);
            }
        });
        return instance;
    }

    private void add(Field field) {
        if (!field.trySetAccessible()
                || fields.stream().anyMatch(other -> other.getName().equals(field.getName()))) {
            throw new ValueCodecException(
                    "%s cannot be stored: the field %s is closed to reflection, or is hidden by another."
                            .formatted(type.getName(), field));
        }
        fields.add(field);
    }

    private static boolean isStored(Field field) {
        return !field.isSynthetic() && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
    }
}
