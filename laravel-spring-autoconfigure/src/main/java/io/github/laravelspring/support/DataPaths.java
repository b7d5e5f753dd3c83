package io.github.laravelspring.support;

import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows dotted paths through maps, lists and objects. */
final class DataPaths {

    private DataPaths() {}

    static List<String> segments(String path) {
        return List.of(path.split("\\.", -1));
    }

    /** The value, or {@link Members#MISSING}. A key that holds dots itself wins over the nested reading. */
    static @Nullable Object lookup(@Nullable Object target, String path) {
        if (path.indexOf('.') < 0) {
            return Members.lookup(target, path);
        }
        if (target instanceof Map<?, ?> map && PhpArrays.lookup(map, path) != Members.MISSING) {
            return map.get(path);
        }
        Object current = target;
        for (String segment : segments(path)) {
            current = Members.lookup(current, segment);
            if (current == Members.MISSING) {
                break;
            }
        }
        return current;
    }

    static @Nullable Object collect(@Nullable Object target, List<String> segments, @Nullable Object fallback) {
        Object current = target;
        for (int index = 0; index < segments.size(); index++) {
            if (segments.get(index).equals("*")) {
                return PhpArrays.isIterable(current)
                        ? collectEach(PhpArrays.values(current), segments.subList(index + 1, segments.size()))
                        : fallback;
            }
            current = Members.lookup(current, segments.get(index));
            if (current == Members.MISSING) {
                return fallback;
            }
        }
        return current;
    }

    /** Nested containers on the path are replaced by copies, so that immutable ones can be passed in. */
    static void set(Map<String, @Nullable Object> map, List<String> segments, @Nullable Object value) {
        String key = segments.get(0);
        if (segments.size() == 1) {
            map.put(key, value);
            return;
        }
        Object existing = map.get(key);
        Map<String, @Nullable Object> child = PhpArrays.toMap(existing);
        set(child, segments.subList(1, segments.size()), value);
        map.put(key, existing instanceof List<?> ? PhpArrays.listIfSequential(child) : child);
    }

    static void forget(Map<String, @Nullable Object> map, String path) {
        String key = Str.before(path, ".");
        Object existing = map.get(key);
        if (map.containsKey(path)) {
            map.remove(path);
        } else if (PhpArrays.isArray(existing) && lookup(map, path) != Members.MISSING) {
            Map<String, @Nullable Object> child = PhpArrays.toMap(existing);
            forget(child, Str.after(path, "."));
            map.put(key, existing instanceof List<?> ? PhpArrays.listIfSequential(child) : child);
        }
    }

    static void dot(String prefix, @Nullable Object container, Map<String, @Nullable Object> flat) {
        PhpArrays.toMap(container).forEach((key, value) -> {
            if (PhpArrays.isArray(value) && PhpArrays.size(value) > 0) {
                dot(prefix + key + ".", value, flat);
            } else {
                flat.put(prefix + key, value);
            }
        });
    }

    static Map<String, @Nullable Object> undot(Map<?, ?> flat) {
        Branch root = new Branch();
        flat.forEach((path, value) -> root.put(segments(String.valueOf(path)), value));
        return root.toMap();
    }

    private static List<@Nullable Object> collectEach(List<?> items, List<String> rest) {
        List<@Nullable Object> results = new ArrayList<>();
        boolean nested = rest.contains("*");
        for (Object item : items) {
            Object result = collect(item, rest, null);
            if (nested) {
                results.addAll(PhpArrays.values(result));
            } else {
                results.add(result);
            }
        }
        return results;
    }

    /** A level made by {@code undot}, as opposed to a map that was one of its values. */
    private static final class Branch {

        private final Map<String, @Nullable Object> children = new LinkedHashMap<>();

        void put(List<String> segments, @Nullable Object value) {
            String key = segments.get(0);
            if (segments.size() == 1) {
                children.put(key, value);
                return;
            }
            Object existing = children.get(key);
            Branch branch = existing instanceof Branch known ? known : new Branch();
            branch.children.putAll(PhpArrays.toMap(existing));
            children.put(key, branch);
            branch.put(segments.subList(1, segments.size()), value);
        }

        Map<String, @Nullable Object> toMap() {
            children.replaceAll((key, child) ->
                    child instanceof Branch branch ? PhpArrays.listIfSequential(branch.toMap()) : child);
            return children;
        }
    }
}
