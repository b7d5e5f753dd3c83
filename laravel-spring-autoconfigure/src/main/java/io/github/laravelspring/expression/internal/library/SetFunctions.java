package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpObject;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** PHP's functions that join and compare arrays. Values are compared as text. */
@PhpNative
final class SetFunctions {

    private SetFunctions() {}

    public static PhpArray arrayMerge(PhpArray... arrays) {
        PhpArray merged = new PhpArray();
        Arrays.stream(arrays).forEach(merged::merge);
        return merged;
    }

    public static PhpArray arrayMergeRecursive(PhpArray... arrays) {
        PhpArray merged = new PhpArray();
        for (PhpArray array : arrays) {
            array.forEach((key, value) -> merged.add(
                    key,
                    key instanceof String && merged.containsKey(key)
                            ? arrayMergeRecursive(PhpArray.cast(merged.get(key)), PhpArray.cast(value))
                            : value));
        }
        return merged;
    }

    public static PhpArray arrayReplace(PhpArray... arrays) {
        PhpArray replaced = new PhpArray();
        Arrays.stream(arrays).forEach(array -> array.forEach(replaced::set));
        return replaced;
    }

    public static PhpArray arrayReplaceRecursive(PhpArray... arrays) {
        PhpArray replaced = new PhpArray();
        for (PhpArray array : arrays) {
            array.forEach((key, value) -> replaced.set(
                    key,
                    PhpTypes.isArray(value) && PhpTypes.isArray(replaced.get(key))
                            ? arrayReplaceRecursive(PhpArray.from(replaced.get(key)), PhpArray.from(value))
                            : value));
        }
        return replaced;
    }

    public static PhpArray arrayUnique(PhpArray array) {
        Set<Object> seen = new HashSet<>();
        return array.filter((value, key) -> seen.add(identity(value)));
    }

    public static PhpArray arrayDiff(PhpArray array, PhpArray... arrays) {
        Set<Object> unwanted = identities(
                arrayMerge(Arrays.stream(arrays).map(PhpArray::reindexed).toArray(PhpArray[]::new)));
        return array.filter((value, key) -> !unwanted.contains(identity(value)));
    }

    public static PhpArray arrayIntersect(PhpArray array, PhpArray... arrays) {
        List<Set<Object>> others =
                Arrays.stream(arrays).map(SetFunctions::identities).toList();
        return array.filter((value, key) -> others.stream().allMatch(other -> other.contains(identity(value))));
    }

    public static PhpArray arrayDiffKey(PhpArray array, PhpArray... arrays) {
        return array.filter((value, key) -> Arrays.stream(arrays).noneMatch(other -> other.containsKey(key)));
    }

    public static PhpArray arrayIntersectKey(PhpArray array, PhpArray... arrays) {
        return array.filter((value, key) -> Arrays.stream(arrays).allMatch(other -> other.containsKey(key)));
    }

    public static PhpArray arrayDiffAssoc(PhpArray array, PhpArray... arrays) {
        return array.filter((value, key) -> Arrays.stream(arrays).noneMatch(other -> holds(other, key, value)));
    }

    public static PhpArray arrayIntersectAssoc(PhpArray array, PhpArray... arrays) {
        return array.filter((value, key) -> Arrays.stream(arrays).allMatch(other -> holds(other, key, value)));
    }

    /** What two values have in common when they count as the same: a scalar's text, or the object itself. */
    static Object identity(@Nullable Object value) {
        if (value instanceof PhpObject || PhpTypes.isArray(value)) {
            return PhpArray.from(value).map((item, key) -> identity(item)).toJavaMap();
        }
        return value == null || PhpTypes.isScalar(value) ? PhpTypes.text(value) : value;
    }

    private static boolean holds(PhpArray array, Object key, @Nullable Object value) {
        return array.containsKey(key) && identity(array.get(key)).equals(identity(value));
    }

    private static Set<Object> identities(PhpArray array) {
        return array.values().stream().map(SetFunctions::identity).collect(Collectors.toSet());
    }
}
