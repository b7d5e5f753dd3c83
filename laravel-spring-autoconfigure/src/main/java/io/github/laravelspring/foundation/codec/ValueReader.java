package io.github.laravelspring.foundation.codec;

import io.github.laravelspring.foundation.codec.Scalars.Scalar;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.FluentMap;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Turns the tree that {@link ValueWriter} made back into a value. */
final class ValueReader {

    private final TypeNames typeNames;
    private final List<ValueAdapter<?>> adapters;

    ValueReader(TypeNames typeNames, List<ValueAdapter<?>> adapters) {
        this.typeNames = typeNames;
        this.adapters = adapters;
    }

    @Nullable
    Object read(@Nullable Object node, Class<?> declared) {
        if (node == null) {
            return null;
        }
        Class<?> expected = ClassUtils.resolvePrimitiveIfNecessary(declared);
        try {
            return expected.cast(
                    node instanceof List<?> tagged ? readTagged(tagged, expected) : readAs(expected, node));
        } catch (ClassCastException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException
                | NullPointerException
                | BeansException mismatch) {
            throw new ValueCodecException(
                    "A stored value does not fit " + expected.getName() + ": " + mismatch.getMessage(), mismatch);
        }
    }

    private Object readTagged(List<?> tagged, Class<?> expected) {
        String tag = (String) required(tagged.get(0));
        if (tag.equals("optional")) {
            return Optional.ofNullable(read(tagged.get(1), Object.class));
        }
        Object content = required(tagged.get(1));
        return switch (tag) {
            case "list" -> fill(new ArrayList<>(), content, expected);
            case "fluent-list" -> fill(new FluentList<>(), content, expected);
            case "set" -> fill(new LinkedHashSet<>(), content, expected);
            case "sorted-set" -> fill(new TreeSet<>(), content, expected);
            case "map" -> fillMap(new LinkedHashMap<>(), content, expected);
            case "fluent-map" -> fillMap(new FluentMap<>(), content, expected);
            case "sorted-map" -> fillMap(new TreeMap<>(), content, expected);
            case "array" -> readArray(componentType((String) content), (List<?>) required(tagged.get(2)));
            case "adapted" -> readAdapted(typeNames.typeOf((String) content), tagged.get(2));
            default -> readAs(typeNames.typeOf(tag), content);
        };
    }

    private Object readAs(Class<?> type, Object content) {
        if (content instanceof Map<?, ?> fields) {
            return readFields(type, fields);
        }
        Scalar<?> scalar = Scalars.find(type);
        if (scalar != null && !type.isInstance(content)) {
            return scalar.parser().apply(content.toString());
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(content))
                    .findFirst()
                    .orElseThrow(() -> new ValueCodecException(
                            type.getName() + " no longer has the stored constant " + content + "."));
        }
        return content;
    }

    private Object readFields(Class<?> type, Map<?, ?> stored) {
        if (type == Object.class
                || Scalars.find(type) != null
                || Modifier.isAbstract(type.getModifiers())
                || type.isEnum()) {
            throw new ValueCodecException("A stored object does not fit " + type.getName() + ".");
        }
        typeNames.nameOf(type);
        Shape shape = Shape.of(type);
        Map<Field, @Nullable Object> values = new HashMap<>();
        for (Field field : shape.fields()) {
            if (stored.containsKey(field.getName())) {
                values.put(field, readField(field, stored.get(field.getName())));
            }
        }
        return shape.instantiate(values);
    }

    /** An empty {@link EnumSet} or {@link EnumMap} can learn its enum only from its field. */
    private @Nullable Object readField(Field field, @Nullable Object node) {
        Class<?> type = field.getType();
        Class<?> constants = type == EnumSet.class || type == EnumMap.class
                ? ResolvableType.forField(field).resolveGeneric(0)
                : null;
        if (constants == null || !constants.isEnum() || node == null) {
            return read(node, type);
        }
        if (type == EnumSet.class) {
            Collection<Object> set = CollectionFactory.createCollection(type, constants, 0);
            set.addAll((Collection<?>) required(read(node, Collection.class)));
            return set;
        }
        Map<Object, Object> map = CollectionFactory.createMap(type, constants, 0);
        map.putAll((Map<?, ?>) required(read(node, Map.class)));
        return map;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private Object fill(Collection<@Nullable Object> items, Object content, Class<?> expected) {
        ((List<?>) content).forEach(node -> items.add(read(node, Object.class)));
        if (expected.isInstance(items)) {
            return items;
        }
        if (expected == EnumSet.class) {
            return EnumSet.copyOf((Collection) items);
        }
        Collection<Object> declared =
                CollectionFactory.createCollection(expected.isInterface() ? LinkedList.class : expected, items.size());
        declared.addAll(items);
        return declared;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private Object fillMap(Map<@Nullable Object, @Nullable Object> map, Object content, Class<?> expected) {
        if (content instanceof Map<?, ?> entries) {
            entries.forEach((key, node) -> map.put(key, read(node, Object.class)));
        } else {
            List<?> turns = (List<?>) content;
            for (int index = 0; index < turns.size(); index += 2) {
                map.put(read(turns.get(index), Object.class), read(turns.get(index + 1), Object.class));
            }
        }
        if (expected.isInstance(map)) {
            return map;
        }
        if (expected == EnumMap.class) {
            return new EnumMap(map);
        }
        Map<Object, Object> declared = CollectionFactory.createMap(expected, map.size());
        declared.putAll(map);
        return declared;
    }

    private Class<?> componentType(String name) {
        if (name.endsWith("[]".repeat(ValueCodec.MAX_DEPTH))) {
            throw new ValueCodecException("A stored array has too many dimensions.");
        }
        if (name.endsWith("[]")) {
            return componentType(name.substring(0, name.length() - 2)).arrayType();
        }
        Class<?> primitive = name.startsWith("primitive:")
                ? ClassUtils.resolvePrimitiveClassName(name.substring("primitive:".length()))
                : null;
        return primitive != null ? primitive : typeNames.typeOf(name);
    }

    private Object readArray(Class<?> component, List<?> nodes) {
        Object array = Array.newInstance(component, nodes.size());
        for (int index = 0; index < nodes.size(); index++) {
            Array.set(array, index, read(nodes.get(index), component));
        }
        return array;
    }

    private Object readAdapted(Class<?> type, @Nullable Object node) {
        ValueAdapter<?> adapter = adapters.stream()
                .filter(candidate -> candidate.type().isAssignableFrom(type))
                .findFirst()
                .orElseThrow(
                        () -> new ValueCodecException("The adapter that stored a " + type.getName() + " is gone."));
        return restore(adapter, type, required(read(node, Object.class)));
    }

    private static <T> T restore(ValueAdapter<T> adapter, Class<?> type, Object stored) {
        return adapter.fromStored(type.asSubclass(adapter.type()), stored);
    }

    private static Object required(@Nullable Object node) {
        if (node == null) {
            throw new ValueCodecException("A part of the stored value is missing.");
        }
        return node;
    }
}
