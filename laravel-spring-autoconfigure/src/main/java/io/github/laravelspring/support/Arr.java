package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes nested maps and lists by dotted paths, such as {@code legs.0.to}. */
public final class Arr {

    private Arr() {}

    /**
     * Follows a path through maps, lists, records, getters and public fields. A {@code *} segment collects the rest of
     * the path from every item into a list.
     */
    public static @Nullable Object dataGet(@Nullable Object target, String path) {
        return dataGet(target, path, null);
    }

    /** The fallback stands in for a path that leads nowhere, not for a null at its end. */
    public static @Nullable Object dataGet(@Nullable Object target, String path, @Nullable Object fallback) {
        if (path.indexOf('.') < 0 && !path.equals("*")) {
            return get(target, path, fallback);
        }
        Object value = DataPaths.collect(target, DataPaths.segments(path), Members.MISSING);
        return value == Members.MISSING ? get(target, path, fallback) : value;
    }

    /** Like {@link #dataGet}, with {@code *} as an ordinary key, and a key that holds dots before the nested reading. */
    public static @Nullable Object get(@Nullable Object target, String path) {
        return get(target, path, null);
    }

    public static @Nullable Object get(@Nullable Object target, String path, @Nullable Object fallback) {
        Object value = DataPaths.lookup(target, path);
        return value == Members.MISSING ? fallback : value;
    }

    /** Whether all of the paths exist, even with null at their end. */
    public static boolean has(@Nullable Object target, String... paths) {
        return paths.length > 0
                && Arrays.stream(paths).allMatch(path -> DataPaths.lookup(target, path) != Members.MISSING);
    }

    public static boolean hasAny(@Nullable Object target, String... paths) {
        return Arrays.stream(paths).anyMatch(path -> has(target, path));
    }

    /** Changes the map itself, making the levels that are missing. Nested containers on the path become copies. */
    public static void set(Map<String, @Nullable Object> map, String path, @Nullable Object value) {
        DataPaths.set(map, DataPaths.segments(path), value);
    }

    /** Sets the path only where it is absent or null. */
    public static void add(Map<String, @Nullable Object> map, String path, @Nullable Object value) {
        if (get(map, path) == null) {
            set(map, path, value);
        }
    }

    /** Changes the map itself. A list that loses an item from its middle becomes a map, keeping its indexes. */
    public static void forget(Map<String, @Nullable Object> map, String... paths) {
        for (String path : paths) {
            DataPaths.forget(map, path);
        }
    }

    public static @Nullable Object pull(Map<String, @Nullable Object> map, String path) {
        Object value = get(map, path);
        forget(map, path);
        return value;
    }

    /** A copy with these top-level keys alone, in the map's order. */
    public static <V extends @Nullable Object> Map<String, V> only(Map<String, V> map, String... keys) {
        Set<String> wanted = new HashSet<>(Arrays.asList(keys));
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.keySet().retainAll(wanted);
        return copy;
    }

    /** A copy without these paths. */
    public static Map<String, @Nullable Object> except(Map<String, ?> map, String... paths) {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>(map);
        forget(copy, paths);
        return copy;
    }

    /** One level of dotted keys. Empty lists and maps stay as values. */
    public static Map<String, @Nullable Object> dot(Map<?, ?> map) {
        Map<String, @Nullable Object> flat = new LinkedHashMap<>();
        DataPaths.dot("", map, flat);
        return flat;
    }

    /** The reverse of {@link #dot}. A level whose keys are 0, 1, 2, … becomes a list. */
    public static Map<String, @Nullable Object> undot(Map<?, ?> map) {
        return DataPaths.undot(map);
    }

    /** The items of a collection or array, no item for null, and any other value as the one item. */
    public static List<@Nullable Object> wrap(@Nullable Object value) {
        if (value == null || (PhpArrays.isArray(value) && !(value instanceof Map<?, ?>))) {
            return new ArrayList<>(PhpArrays.values(value));
        }
        return new ArrayList<>(List.of(value));
    }

    public static List<@Nullable Object> flatten(Object container) {
        return flatten(container, Integer.MAX_VALUE);
    }

    /** The values of a list or map, with those of the lists and maps in it, down to the given depth. */
    public static List<@Nullable Object> flatten(Object container, int depth) {
        List<@Nullable Object> flat = new ArrayList<>();
        for (Object item : PhpArrays.values(container)) {
            if (depth > 0 && PhpArrays.isArray(item)) {
                flat.addAll(flatten(item, depth - 1));
            } else {
                flat.add(item);
            }
        }
        return flat;
    }

    /** A percent-encoded query string, with nested keys in brackets and without nulls. */
    public static String query(Map<String, ?> parameters) {
        StringJoiner query = new StringJoiner("&");
        parameters.forEach((name, value) -> appendParameter(query, name, value));
        return query.toString();
    }

    /** Joins class names. Each argument is a name, a collection of names, or a map from names to conditions. */
    public static String toCssClasses(@Nullable Object... classes) {
        return String.join(" ", chosen(Arrays.asList(classes)));
    }

    /** Like {@link #toCssClasses}, ending each declaration with a semicolon. */
    public static String toCssStyles(@Nullable Object... styles) {
        return chosen(Arrays.asList(styles)).stream()
                .map(style -> Str.finish(style, ";"))
                .collect(Collectors.joining(" "));
    }

    private static List<String> chosen(Collection<?> candidates) {
        List<String> names = new ArrayList<>();
        for (Object candidate : candidates) {
            if (!PhpArrays.isArray(candidate)) {
                names.add(PhpValues.toText(candidate));
                continue;
            }
            PhpArrays.toMap(candidate).forEach((key, value) -> {
                if (PhpValues.isNumeric(key)) {
                    names.addAll(chosen(wrap(value)));
                } else if (PhpValues.isTruthy(value)) {
                    names.add(key);
                }
            });
        }
        names.removeIf(String::isEmpty);
        return names;
    }

    private static void appendParameter(StringJoiner query, String name, @Nullable Object value) {
        if (PhpArrays.isArray(value)) {
            PhpArrays.toMap(value).forEach((key, item) -> appendParameter(query, name + "[" + key + "]", item));
        } else if (value != null) {
            String text = value instanceof Boolean flag && !flag ? "0" : PhpValues.toText(value);
            query.add(encode(name) + "=" + encode(text));
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }
}
