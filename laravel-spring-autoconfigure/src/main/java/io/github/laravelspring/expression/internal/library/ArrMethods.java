package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Laravel's {@code Arr}, on PHP's arrays. */
@PhpNative
final class ArrMethods {

    private ArrMethods() {}

    public static boolean accessible(@Nullable Object value) {
        return PhpArrays.isArray(value);
    }

    public static boolean exists(PhpArray array, @Nullable Object key) {
        return array.containsKey(key);
    }

    public static boolean isList(PhpArray array) {
        return array.isList();
    }

    public static boolean isAssoc(PhpArray array) {
        return !array.isList();
    }

    public static @Nullable Object get(
            PhpFrame frame, @Nullable Object array, @Nullable Object key, @Nullable Object fallback) {
        return HelperFunctions.dataGet(frame, array, key, fallback);
    }

    public static boolean has(PhpFrame frame, @Nullable Object array, @Nullable Object keys) {
        return !wrap(keys).isEmpty()
                && wrap(keys).values().stream().allMatch(key -> ItemPaths.find(frame, array, key) != PhpTypes.MISSING);
    }

    public static boolean hasAny(PhpFrame frame, @Nullable Object array, @Nullable Object keys) {
        return wrap(keys).values().stream().anyMatch(key -> has(frame, array, key));
    }

    public static @Nullable Object first(PhpArray array, @Nullable PhpCallable callback, @Nullable Object fallback) {
        Object key = callback == null ? array.keyAt(0) : ArrayFunctions.arrayFindKey(array, callback);
        return key == null ? HelperFunctions.value(fallback) : array.get(key);
    }

    public static @Nullable Object last(PhpArray array, @Nullable PhpCallable callback, @Nullable Object fallback) {
        return first(ArrayFunctions.arrayReverse(array, true), callback, fallback);
    }

    public static PhpArray wrap(@Nullable Object value) {
        return value == null || PhpTypes.isArray(value) ? PhpArray.cast(value) : PhpArray.of(value);
    }

    public static PhpArray only(PhpArray array, @Nullable Object keys) {
        return SetFunctions.arrayIntersectKey(array, ArrayFunctions.arrayFlip(PhpArray.cast(keys)));
    }

    public static PhpArray except(PhpArray array, @Nullable Object keys) {
        String[] paths = PhpArray.cast(keys).texts().toArray(String[]::new);
        return PhpArray.from(Arr.except(PhpArrays.toMap(array), paths));
    }

    public static PhpArray add(PhpArray array, String key, @Nullable Object value) {
        Map<String, @Nullable Object> entries = PhpArrays.toMap(array);
        Arr.add(entries, key, value);
        return PhpArray.from(entries);
    }

    public static PhpArray prepend(PhpArray array, @Nullable Object value, @Nullable Object key) {
        if (key == null) {
            return SetFunctions.arrayMerge(PhpArray.of(value), array);
        }
        PhpArray first = ArrayFunctions.arrayFillKeys(PhpArray.of(key), value);
        return SetFunctions.arrayReplace(first, array, first);
    }

    public static PhpArray pluck(PhpFrame frame, PhpArray array, @Nullable Object value, @Nullable Object key) {
        PhpCallable values = ItemPaths.reader(frame, value);
        PhpCallable keys = ItemPaths.reader(frame, key);
        PhpArray plucked = new PhpArray();
        array.values()
                .forEach(item ->
                        PhpElements.set(plucked, key == null ? PhpTypes.MISSING : keys.call(item), values.call(item)));
        return plucked;
    }

    public static PhpArray keyBy(PhpFrame frame, PhpArray array, @Nullable Object keyBy) {
        return ArrayFunctions.arrayCombine(array.map(ItemPaths.reader(frame, keyBy)::call), array);
    }

    public static PhpArray map(PhpArray array, PhpCallable callback) {
        return array.map(callback::call);
    }

    public static PhpArray mapWithKeys(PhpArray array, PhpCallable callback) {
        PhpArray mapped = new PhpArray();
        array.forEach((key, value) -> PhpArray.from(callback.call(value, key)).forEach(mapped::set));
        return mapped;
    }

    public static PhpArray where(PhpArray array, PhpCallable callback) {
        return array.filter(callback::test);
    }

    public static PhpArray whereNotNull(PhpArray array) {
        return array.filter((value, key) -> value != null);
    }

    public static PhpArray collapse(PhpArray array) {
        return SetFunctions.arrayMerge(array.values().stream()
                .filter(PhpArrays::isArray)
                .map(PhpArray::from)
                .toArray(PhpArray[]::new));
    }

    public static PhpArray flatten(PhpArray array, @PhpDefault("512") double depth) {
        return PhpArray.ofValues(Arr.flatten(array, (int) depth));
    }

    public static PhpArray dot(PhpArray array) {
        return PhpArray.from(Arr.dot(array));
    }

    public static PhpArray undot(PhpArray array) {
        return PhpArray.from(Arr.undot(array));
    }

    public static PhpArray take(PhpArray array, long limit) {
        return limit < 0
                ? ArrayFunctions.arraySlice(array, limit, null, false)
                : ArrayFunctions.arraySlice(array, 0, limit, false);
    }

    public static PhpArray sort(PhpFrame frame, PhpArray array, @Nullable Object callback) {
        return OrderingMethods.sortBy(frame, array, callback, 0, false).items();
    }

    public static PhpArray sortDesc(PhpFrame frame, PhpArray array, @Nullable Object callback) {
        return OrderingMethods.sortBy(frame, array, callback, 0, true).items();
    }

    public static PhpArray shuffle(PhpArray array) {
        return SortFunctions.shuffled(array);
    }

    public static @Nullable Object random(PhpArray array, @Nullable Integer number) {
        Object keys = ArrayFunctions.arrayRand(array, number == null ? 1 : number);
        return number == null ? array.get(keys) : only(array, keys).reindexed();
    }

    public static String join(PhpArray array, String glue, @PhpDefault("") String finalGlue) {
        return FluentList.make(array.texts()).join(glue, finalGlue.isEmpty() ? glue : finalGlue);
    }

    public static String query(PhpArray array) {
        return Arr.query(array.toJavaMap());
    }
}
