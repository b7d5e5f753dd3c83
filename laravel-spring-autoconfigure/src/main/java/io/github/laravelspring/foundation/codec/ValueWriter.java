package io.github.laravelspring.foundation.codec;

import io.github.laravelspring.foundation.codec.Scalars.Scalar;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Turns one value into a tree that JSON can hold. A value whose type the reader cannot tell from the JSON or from its
 * field is written as {@code [type, content]}.
 */
final class ValueWriter {

    private final TypeNames typeNames;
    private final List<ValueAdapter<?>> adapters;
    private int depth;

    ValueWriter(TypeNames typeNames, List<ValueAdapter<?>> adapters) {
        this.typeNames = typeNames;
        this.adapters = adapters;
    }

    @Nullable
    Object write(@Nullable Object value, Class<?> declared) {
        if (value == null || value instanceof String || value instanceof Boolean || value instanceof Integer) {
            return value;
        }
        if (++depth > ValueCodec.MAX_DEPTH) {
            throw new ValueCodecException("A %s cannot be stored: it refers to itself, or is nested more than %d deep."
                    .formatted(value.getClass().getName(), ValueCodec.MAX_DEPTH));
        }
        Object written = writeComposite(value, ClassUtils.resolvePrimitiveIfNecessary(declared));
        depth--;
        return written;
    }

    private Object writeComposite(Object value, Class<?> declared) {
        Scalar<?> scalar = Scalars.find(value.getClass());
        if (scalar != null) {
            return tagged(scalar.type(), declared, scalar.print(value));
        }
        if (value instanceof Enum<?> constant) {
            return tagged(constant.getDeclaringClass(), declared, constant.name());
        }
        for (ValueAdapter<?> adapter : adapters) {
            if (adapter.type().isInstance(value)) {
                return Arrays.asList("adapted", typeNames.nameOf(value.getClass()), adapt(adapter, value));
            }
        }
        requireRestorable(value, declared);
        Object container = writeContainer(value);
        return container != null ? container : tagged(value.getClass(), declared, writeFields(value));
    }

    private static void requireRestorable(Object value, Class<?> declared) {
        if (value.getClass() == Object.class) {
            throw new ValueCodecException("A plain Object cannot be stored: it has nothing but its identity.");
        }
        boolean promisesOrder =
                SortedSet.class.isAssignableFrom(declared) || SortedMap.class.isAssignableFrom(declared);
        if (promisesOrder && !kindOf(value).startsWith("sorted-")) {
            throw new ValueCodecException(
                    "A " + declared.getSimpleName()
                            + " cannot be stored with its comparator. Declare the field as Set or Map, which keeps the present order.");
        }
    }

    private @Nullable Object writeContainer(Object value) {
        if (value instanceof Collection<?> items) {
            return List.of(kindOf(items), writeAll(items, Object.class));
        }
        if (value instanceof Map<?, ?> map) {
            return List.of(kindOf(map), writeEntries(map));
        }
        if (value instanceof Optional<?> optional) {
            return Arrays.asList("optional", write(optional.orElse(null), Object.class));
        }
        if (value.getClass().isArray()) {
            Class<?> component = value.getClass().getComponentType();
            return List.of(
                    "array",
                    arrayName(component),
                    writeAll(Arrays.asList(ObjectUtils.toObjectArray(value)), component));
        }
        return null;
    }

    private String arrayName(Class<?> component) {
        if (component.isArray()) {
            return arrayName(component.getComponentType()) + "[]";
        }
        return component.isPrimitive() ? "primitive:" + component.getName() : typeNames.nameOf(component);
    }

    private static String kindOf(Object container) {
        if (container instanceof Map<?, ?>) {
            boolean sorted = container instanceof SortedMap<?, ?> map && map.comparator() == null;
            return container instanceof FluentMap<?, ?> ? "fluent-map" : (sorted ? "sorted-map" : "map");
        }
        if (container instanceof Set<?>) {
            return container instanceof SortedSet<?> set && set.comparator() == null ? "sorted-set" : "set";
        }
        return container instanceof FluentList<?> ? "fluent-list" : "list";
    }

    private List<@Nullable Object> writeAll(Collection<?> items, Class<?> declared) {
        List<@Nullable Object> written = new ArrayList<>(items.size());
        items.forEach(item -> written.add(write(item, declared)));
        return written;
    }

    /** An object when all keys are text, else a list of keys and values in turn. */
    private Object writeEntries(Map<?, ?> map) {
        if (map.keySet().stream().allMatch(String.class::isInstance)) {
            Map<Object, @Nullable Object> written = new LinkedHashMap<>();
            map.forEach((key, value) -> written.put(key, write(value, Object.class)));
            return written;
        }
        List<@Nullable Object> written = new ArrayList<>();
        map.forEach((key, value) -> Collections.addAll(written, write(key, Object.class), write(value, Object.class)));
        return written;
    }

    private Map<String, @Nullable Object> writeFields(Object value) {
        typeNames.nameOf(value.getClass());
        Map<String, @Nullable Object> written = new LinkedHashMap<>();
        for (Field field : Shape.of(value.getClass()).fields()) {
            try {
                written.put(field.getName(), write(ReflectionUtils.getField(field, value), field.getType()));
            } catch (ValueCodecException unstorable) {
                throw unstorable.inField(field);
            }
        }
        return written;
    }

    private <T> @Nullable Object adapt(ValueAdapter<T> adapter, Object value) {
        return write(adapter.toStored(adapter.type().cast(value)), Object.class);
    }

    private Object tagged(Class<?> type, Class<?> declared, Object content) {
        return type == declared ? content : List.of(typeNames.nameOf(type), content);
    }
}
