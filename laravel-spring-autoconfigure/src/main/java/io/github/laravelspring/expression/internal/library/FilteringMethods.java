package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArithmetic;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCollection;
import io.github.laravelspring.expression.internal.runtime.PhpComparison;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that keep some of its items, under their keys. */
@PhpNative
final class FilteringMethods {

    private FilteringMethods() {}

    public static PhpCollection filter(PhpArray items, @Nullable PhpCallable callback) {
        return new PhpCollection(ArrayFunctions.arrayFilter(items, callback, ArrayFunctions.FILTER_BY_BOTH));
    }

    public static PhpCollection reject(PhpArray items, Object... callback) {
        PhpCallable test = closureOrValue(callback.length == 0 ? true : callback[0]);
        return filter(items, item -> !test.test(item));
    }

    public static PhpCollection where(PhpFrame frame, PhpArray items, Object... criteria) {
        return filter(items, ItemPaths.test(frame, criteria));
    }

    public static PhpCollection whereStrict(PhpFrame frame, PhpArray items, String key, @Nullable Object value) {
        return filter(items, item -> PhpComparison.identical(ItemPaths.get(frame, item[0], key), value));
    }

    public static PhpCollection whereNull(PhpFrame frame, PhpArray items, @Nullable String key) {
        return filter(items, item -> ItemPaths.get(frame, item[0], key) == null);
    }

    public static PhpCollection whereNotNull(PhpFrame frame, PhpArray items, @Nullable String key) {
        return filter(items, item -> ItemPaths.get(frame, item[0], key) != null);
    }

    public static PhpCollection whereIn(
            PhpFrame frame, PhpArray items, String key, PhpArray values, @PhpDefault("false") boolean strict) {
        return filter(items, item -> ArrayFunctions.inArray(ItemPaths.get(frame, item[0], key), values, strict));
    }

    public static PhpCollection whereNotIn(
            PhpFrame frame, PhpArray items, String key, PhpArray values, @PhpDefault("false") boolean strict) {
        return diffKeys(items, whereIn(frame, items, key, values, strict).items());
    }

    public static PhpCollection whereBetween(PhpFrame frame, PhpArray items, String key, PhpArray values) {
        return filter(items, item -> {
            Object value = ItemPaths.get(frame, item[0], key);
            return PhpComparison.compare(value, HelperFunctions.head(values)) >= 0
                    && PhpComparison.compare(value, HelperFunctions.last(values)) <= 0;
        });
    }

    public static PhpCollection whereNotBetween(PhpFrame frame, PhpArray items, String key, PhpArray values) {
        return diffKeys(items, whereBetween(frame, items, key, values).items());
    }

    public static PhpCollection whereInstanceOf(PhpFrame frame, PhpArray items, String type) {
        return filter(items, item -> frame.library().isInstance(item[0], type));
    }

    public static PhpCollection only(PhpArray items, Object... keys) {
        return new PhpCollection(ArrMethods.only(items, ReadingMethods.listOf(keys)));
    }

    public static PhpCollection except(PhpArray items, Object... keys) {
        return new PhpCollection(ArrMethods.except(items, ReadingMethods.listOf(keys)));
    }

    public static PhpCollection unique(PhpFrame frame, PhpArray items, @Nullable Object key) {
        return intersectByKeys(items, SetFunctions.arrayUnique(items.map(ItemPaths.reader(frame, key)::call)));
    }

    public static PhpCollection duplicates(PhpFrame frame, PhpArray items, @Nullable Object callback) {
        PhpArray values = items.map(ItemPaths.reader(frame, callback)::call);
        return diffKeys(values, SetFunctions.arrayUnique(values));
    }

    public static PhpCollection diff(PhpArray items, PhpArray others) {
        return new PhpCollection(SetFunctions.arrayDiff(items, others));
    }

    public static PhpCollection diffKeys(PhpArray items, PhpArray others) {
        return new PhpCollection(SetFunctions.arrayDiffKey(items, others));
    }

    public static PhpCollection diffAssoc(PhpArray items, PhpArray others) {
        return new PhpCollection(SetFunctions.arrayDiffAssoc(items, others));
    }

    public static PhpCollection intersect(PhpArray items, PhpArray others) {
        return new PhpCollection(SetFunctions.arrayIntersect(items, others));
    }

    public static PhpCollection intersectByKeys(PhpArray items, PhpArray others) {
        return new PhpCollection(SetFunctions.arrayIntersectKey(items, others));
    }

    public static PhpCollection slice(PhpArray items, long offset, @Nullable Long length) {
        return new PhpCollection(ArrayFunctions.arraySlice(items, offset, length, true));
    }

    public static PhpCollection take(PhpArray items, long limit) {
        return limit < 0 ? slice(items, limit, null) : slice(items, 0, limit);
    }

    public static PhpCollection skip(PhpArray items, long count) {
        return slice(items, count, null);
    }

    public static PhpCollection forPage(PhpArray items, long page, long perPage) {
        return slice(items, Math.max(0, (page - 1) * perPage), perPage);
    }

    public static PhpCollection nth(PhpArray items, int step, @PhpDefault("0") long offset) {
        PhpArray rest = skip(items, offset).items().reindexed();
        return new PhpCollection(rest.filter((item, index) -> PhpArithmetic.modulo(index, step) == 0)
                .reindexed());
    }

    public static PhpCollection takeWhile(PhpArray items, @Nullable Object value) {
        return take(items, run(items, value, true));
    }

    public static PhpCollection takeUntil(PhpArray items, @Nullable Object value) {
        return take(items, run(items, value, false));
    }

    public static PhpCollection skipWhile(PhpArray items, @Nullable Object value) {
        return skip(items, run(items, value, true));
    }

    public static PhpCollection skipUntil(PhpArray items, @Nullable Object value) {
        return skip(items, run(items, value, false));
    }

    /** How many items from the start give this answer to the test. */
    private static long run(PhpArray items, @Nullable Object closureOrValue, boolean answer) {
        PhpCallable test = closureOrValue(closureOrValue);
        return items.entrySet().stream()
                .takeWhile(item -> test.test(item.getValue(), item.getKey()) == answer)
                .count();
    }

    private static PhpCallable closureOrValue(@Nullable Object wanted) {
        return wanted instanceof PhpCallable closure ? closure : item -> PhpComparison.equal(item[0], wanted);
    }
}
