package io.github.laravelspring.support.internal;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;
import org.springframework.util.ObjectUtils;

/** Treats maps, collections and Java arrays as the one array type of PHP. Anything else counts as empty. */
public final class PhpArrays {

    private static final int MAX_INDEX_DIGITS = 9;

    private PhpArrays() {}

    @Contract("null -> false")
    public static boolean isArray(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Number || value instanceof Boolean) {
            return false;
        }
        return value instanceof Map<?, ?>
                || value instanceof Collection<?>
                || (value.getClass().isArray() && !(value instanceof byte[]));
    }

    @Contract("null -> false")
    public static boolean isIterable(@Nullable Object value) {
        return isArray(value) || (value instanceof Iterable<?> && !(value instanceof Path));
    }

    public static int size(@Nullable Object array) {
        if (array instanceof Map<?, ?> map) {
            return map.size();
        }
        if (array instanceof Collection<?> collection) {
            return collection.size();
        }
        return isArray(array) ? Array.getLength(array) : 0;
    }

    /** The values in order. A list is returned itself, not as a copy. */
    public static List<?> values(@Nullable Object array) {
        if (array instanceof List<?> list) {
            return list;
        }
        if (array instanceof Map<?, ?> map) {
            return new ArrayList<>(map.values());
        }
        if (array instanceof Iterable<?> iterable && isIterable(array)) {
            List<@Nullable Object> items = new ArrayList<>();
            iterable.forEach(items::add);
            return items;
        }
        return isArray(array) ? Arrays.asList(ObjectUtils.toObjectArray(array)) : List.of();
    }

    /** A mutable copy whose keys, or indexes, are strings. */
    public static Map<String, @Nullable Object> toMap(@Nullable Object array) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        if (array instanceof Map<?, ?> map) {
            map.forEach((key, value) -> entries.put(PhpValues.toText(key), value));
        } else if (isArray(array)) {
            values(array).forEach(value -> entries.put(Integer.toString(entries.size()), value));
        }
        return entries;
    }

    /** Whether the keys are 0, 1, 2, … in that order. */
    public static boolean isList(@Nullable Object array) {
        if (!(array instanceof Map<?, ?> map)) {
            return isArray(array);
        }
        int expected = 0;
        for (Object key : map.keySet()) {
            if (indexOf(String.valueOf(key)) != expected++) {
                return false;
            }
        }
        return true;
    }

    public static Object listIfSequential(Map<?, ?> map) {
        return isList(map) ? new ArrayList<>(map.values()) : map;
    }

    /** The value at a key or index, or {@link Members#MISSING}. {@code "7"} also finds the number 7 as a key. */
    public static @Nullable Object lookup(Object array, String key) {
        if (array instanceof Map<?, ?> map) {
            return lookupKey(map, key);
        }
        int index = indexOf(key);
        return index >= 0 && index < size(array) ? values(array).get(index) : Members.MISSING;
    }

    /** The number that a key spells without sign or leading zeros, or -1. */
    public static int indexOf(String key) {
        if (key.isEmpty() || key.length() > MAX_INDEX_DIGITS || (key.charAt(0) == '0' && key.length() > 1)) {
            return -1;
        }
        int index = 0;
        for (int position = 0; position < key.length(); position++) {
            int digit = key.charAt(position) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            index = index * 10 + digit;
        }
        return index;
    }

    private static @Nullable Object lookupKey(Map<?, ?> map, String key) {
        // Ruling out the usual class first is much quicker than a failing test for an interface.
        if (!(map instanceof HashMap<?, ?>)
                && map instanceof SortedMap<?, ?> sorted
                && !sorted.isEmpty()
                && !(sorted.firstKey() instanceof String)) {
            return lookupKey(toMap(map), key);
        }
        Object value = map.get(key);
        if (value != null || map.containsKey(key)) {
            return value;
        }
        int index = map instanceof SortedMap<?, ?> ? -1 : indexOf(key);
        if (index >= 0 && map.containsKey(index)) {
            return map.get(index);
        }
        return index >= 0 && map.containsKey((long) index) ? map.get((long) index) : Members.MISSING;
    }
}
