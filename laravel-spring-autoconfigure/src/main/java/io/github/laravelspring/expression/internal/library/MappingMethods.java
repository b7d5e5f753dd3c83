package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCollection;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.FluentList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that make other items of its own, or pass it to a closure. */
@PhpNative
final class MappingMethods {

    private MappingMethods() {}

    public static PhpCollection collect(PhpArray items) {
        return new PhpCollection(items);
    }

    public static PhpCollection empty() {
        return collect(new PhpArray());
    }

    public static PhpCollection crossJoin(PhpArray items, PhpArray... others) {
        PhpArray.checkedSize(Arrays.stream(others)
                .mapToDouble(PhpArray::size)
                .reduce(items.size(), (product, size) -> product * size));
        Iterable<?>[] lists = Arrays.stream(others).map(PhpArray::values).toArray(Iterable<?>[]::new);
        return map(PhpArray.from(FluentList.make(items.values()).crossJoin(lists)), row -> PhpArray.from(row[0]));
    }

    public static PhpCollection values(PhpArray items) {
        return collect(items.reindexed());
    }

    public static PhpCollection keys(PhpArray items) {
        return collect(ArrayFunctions.arrayKeys(items));
    }

    public static PhpCollection map(PhpArray items, PhpCallable callback) {
        return collect(items.map(callback::call));
    }

    public static PhpCollection mapWithKeys(PhpArray items, PhpCallable callback) {
        return collect(ArrMethods.mapWithKeys(items, callback));
    }

    public static PhpCollection mapSpread(PhpArray items, PhpCallable callback) {
        return map(
                items,
                item -> callback.call(SetFunctions.arrayMerge(PhpArray.from(item[0]), PhpArray.of(item[1]))
                        .values()
                        .toArray()));
    }

    public static PhpCollection mapToGroups(PhpArray items, PhpCallable callback) {
        Map<Object, PhpArray> groups = new LinkedHashMap<>();
        items.forEach((key, item) -> PhpArray.from(callback.call(item, key))
                .forEach((name, value) ->
                        groups.computeIfAbsent(name, absent -> new PhpArray()).append(value)));
        return OrderingMethods.ofCollections(PhpArray.from(groups));
    }

    public static PhpCollection flatMap(PhpArray items, PhpCallable callback) {
        return collapse(items.map(callback::call));
    }

    public static PhpCollection pluck(PhpFrame frame, PhpArray items, @Nullable Object value, @Nullable Object key) {
        return collect(ArrMethods.pluck(frame, items, value, key));
    }

    public static PhpCollection collapse(PhpArray items) {
        return collect(ArrMethods.collapse(items));
    }

    public static PhpCollection flatten(PhpArray items, @PhpDefault("512") double depth) {
        return collect(ArrMethods.flatten(items, depth));
    }

    public static PhpCollection dot(PhpArray items) {
        return collect(ArrMethods.dot(items));
    }

    public static PhpCollection flip(PhpArray items) {
        return collect(ArrayFunctions.arrayFlip(items));
    }

    public static PhpCollection combine(PhpArray items, PhpArray values) {
        return collect(ArrayFunctions.arrayCombine(items, values));
    }

    public static PhpCollection merge(PhpArray items, @Nullable Object others) {
        return collect(SetFunctions.arrayMerge(items, PhpArray.cast(others)));
    }

    public static PhpCollection concat(PhpArray items, PhpArray source) {
        PhpArray joined = items.copy();
        source.values().forEach(joined::append);
        return collect(joined);
    }

    public static PhpCollection union(PhpArray items, PhpArray others) {
        return collect(SetFunctions.arrayReplace(items, others, items));
    }

    public static PhpCollection replace(PhpArray items, PhpArray others) {
        return collect(SetFunctions.arrayReplace(items, others));
    }

    public static PhpCollection pad(PhpArray items, int size, @Nullable Object value) {
        return collect(ArrayFunctions.arrayPad(items, size, value));
    }

    public static PhpCollection zip(PhpArray items, PhpArray... others) {
        return OrderingMethods.ofCollections(ArrayFunctions.arrayMap(PhpArray::of, items, others));
    }

    public static PhpCollection each(PhpCollection collection, PhpCallable callback) {
        ArrayFunctions.arrayFindKey(collection.items(), item -> Boolean.FALSE.equals(callback.call(item)));
        return collection;
    }

    public static @Nullable Object pipe(PhpCollection collection, PhpCallable callback) {
        return callback.call(collection);
    }

    public static @Nullable Object tap(PhpCollection collection, PhpCallable callback) {
        return HelperFunctions.tap(collection, callback);
    }

    public static Object when(
            PhpCollection collection,
            @Nullable Object value,
            @Nullable PhpCallable callback,
            @Nullable PhpCallable fallback) {
        Object condition = HelperFunctions.value(value, collection);
        PhpCallable chosen = PhpTypes.truthy(condition) ? callback : fallback;
        return Objects.requireNonNullElse(chosen == null ? null : chosen.call(collection, condition), collection);
    }

    public static Object unless(
            PhpCollection collection, @Nullable Object value, PhpCallable callback, @Nullable PhpCallable fallback) {
        return when(collection, value, fallback, callback);
    }

    public static Object whenEmpty(PhpCollection collection, PhpCallable callback, @Nullable PhpCallable fallback) {
        return when(collection, collection.isEmpty(), callback, fallback);
    }

    public static Object whenNotEmpty(PhpCollection collection, PhpCallable callback, @Nullable PhpCallable fallback) {
        return when(collection, !collection.isEmpty(), callback, fallback);
    }
}
