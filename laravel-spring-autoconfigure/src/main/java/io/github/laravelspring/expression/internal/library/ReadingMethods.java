package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArithmetic;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCallables;
import io.github.laravelspring.expression.internal.runtime.PhpComparison;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpJson;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.internal.DynamicAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that give one value. The first parameter after any frame is the collection. */
@PhpNative
final class ReadingMethods {

    private ReadingMethods() {}

    public static int count(Object collection) {
        return ArrayFunctions.count(collection, false);
    }

    public static boolean isEmpty(Object collection) {
        return count(collection) == 0;
    }

    public static boolean isNotEmpty(Object collection) {
        return count(collection) > 0;
    }

    public static boolean containsOneItem(Object collection) {
        return count(collection) == 1;
    }

    public static PhpArray all(PhpArray items) {
        return items;
    }

    public static PhpArray toArray(PhpFrame frame, PhpArray items) {
        return items.map((item, key) -> {
            if (PhpTypes.isCollection(item)) {
                return toArray(frame, PhpArray.from(item));
            }
            boolean isModel = item instanceof DynamicAttributes
                    && frame.library().methods().has(item.getClass(), "toMap");
            return isModel ? frame.invoke(item, "toMap") : item;
        });
    }

    public static String toJson(PhpArray items, @PhpDefault("0") int options) {
        return PhpJson.encode(items, options);
    }

    public static @Nullable Object get(Object collection, @Nullable Object key, @Nullable Object fallback) {
        Object value = PhpElements.find(collection, key);
        return value == PhpTypes.MISSING ? HelperFunctions.value(fallback) : value;
    }

    public static boolean has(PhpArray items, Object... keys) {
        return listOf(keys).values().stream().allMatch(items::containsKey);
    }

    public static boolean hasAny(PhpArray items, Object... keys) {
        return listOf(keys).values().stream().anyMatch(items::containsKey);
    }

    public static @Nullable Object first(PhpArray items, @Nullable PhpCallable callback, @Nullable Object fallback) {
        return ArrMethods.first(items, callback, fallback);
    }

    public static @Nullable Object last(PhpArray items, @Nullable PhpCallable callback, @Nullable Object fallback) {
        return ArrMethods.last(items, callback, fallback);
    }

    public static @Nullable Object firstWhere(PhpFrame frame, PhpArray items, Object... criteria) {
        return first(items, ItemPaths.test(frame, criteria), null);
    }

    public static @Nullable Object firstOrFail(PhpFrame frame, PhpArray items, Object... criteria) {
        return FluentList.make(matching(frame, items, criteria).values()).firstOrFail();
    }

    public static @Nullable Object sole(PhpFrame frame, PhpArray items, Object... criteria) {
        return FluentList.make(matching(frame, items, criteria).values()).sole();
    }

    public static @Nullable Object value(PhpFrame frame, PhpArray items, String key, @Nullable Object fallback) {
        return HelperFunctions.dataGet(frame, firstWhere(frame, items, key), key, fallback);
    }

    public static @Nullable Object random(PhpArray items, @Nullable Integer number) {
        Object picked = ArrMethods.random(items, number);
        return number == null ? picked : HelperFunctions.collect(picked);
    }

    public static Object search(PhpArray items, @Nullable Object value, @PhpDefault("false") boolean strict) {
        return value instanceof PhpCallable test
                ? Objects.requireNonNullElse(ArrayFunctions.arrayFindKey(items, test), false)
                : ArrayFunctions.arraySearch(value, items, strict);
    }

    public static boolean contains(PhpFrame frame, PhpArray items, Object... criteria) {
        if (criteria.length == 1 && !PhpCallables.isClosure(criteria[0])) {
            Object wanted = modelKey(frame, criteria[0]);
            return items.values().stream().anyMatch(item -> PhpComparison.equal(modelKey(frame, item), wanted));
        }
        return ArrayFunctions.arrayAny(items, ItemPaths.test(frame, criteria));
    }

    public static boolean containsStrict(PhpFrame frame, PhpArray items, Object... criteria) {
        return criteria.length == 1
                ? ArrayFunctions.inArray(criteria[0], items, true)
                : contains(frame, items, criteria[0], "===", criteria[1]);
    }

    public static boolean some(PhpFrame frame, PhpArray items, Object... criteria) {
        return contains(frame, items, criteria);
    }

    public static boolean doesntContain(PhpFrame frame, PhpArray items, Object... criteria) {
        return !contains(frame, items, criteria);
    }

    public static boolean every(PhpFrame frame, PhpArray items, Object... criteria) {
        return ArrayFunctions.arrayAll(items, ItemPaths.test(frame, criteria));
    }

    public static @Nullable Object sum(PhpFrame frame, PhpArray items, @Nullable Object callback) {
        return ArrayFunctions.arraySum(present(frame, items, callback));
    }

    public static @Nullable Number avg(PhpFrame frame, PhpArray items, @Nullable Object callback) {
        PhpArray values = present(frame, items, callback);
        return values.isEmpty() ? null : PhpArithmetic.divide(ArrayFunctions.arraySum(values), values.size());
    }

    public static @Nullable Number average(PhpFrame frame, PhpArray items, @Nullable Object callback) {
        return avg(frame, items, callback);
    }

    public static @Nullable Object median(PhpFrame frame, PhpArray items, @Nullable Object key) {
        PhpArray sorted = SortFunctions.byValue(present(frame, items, key), PhpComparison::compare);
        return avg(
                frame, ArrayFunctions.arraySlice(sorted, (sorted.size() - 1) / 2, 2L - sorted.size() % 2, false), null);
    }

    public static @Nullable PhpArray mode(PhpFrame frame, PhpArray items, @Nullable Object key) {
        PhpArray counts = ArrayFunctions.arrayCountValues(present(frame, items, key));
        return counts.isEmpty()
                ? null
                : ArrayFunctions.arrayKeys(counts, Objects.requireNonNull(MathFunctions.max(counts)));
    }

    public static @Nullable Object min(PhpFrame frame, PhpArray items, @Nullable Object callback) {
        PhpArray values = present(frame, items, callback);
        return values.isEmpty() ? null : MathFunctions.min(values);
    }

    public static @Nullable Object max(PhpFrame frame, PhpArray items, @Nullable Object callback) {
        PhpArray values = present(frame, items, callback);
        return values.isEmpty() ? null : MathFunctions.max(values);
    }

    public static @Nullable Double percentage(PhpArray items, PhpCallable callback, @PhpDefault("2") int precision) {
        return items.isEmpty()
                ? null
                : MathFunctions.round(100.0 * items.filter(callback::test).size() / items.size(), precision, 1);
    }

    public static @Nullable Object reduce(PhpArray items, PhpCallable callback, @Nullable Object initial) {
        return ArrayFunctions.arrayReduce(
                ArrayFunctions.arrayKeys(items), step -> callback.call(step[0], items.get(step[1]), step[1]), initial);
    }

    public static String implode(PhpFrame frame, PhpArray items, @Nullable Object value, @Nullable String glue) {
        Object first = first(items, null, null);
        boolean readsItems = PhpCallables.isClosure(value) || (glue != null && !PhpTypes.isScalar(first));
        return readsItems
                ? StringFunctions.implode(glue, items.map(ItemPaths.reader(frame, value)::call))
                : StringFunctions.implode(value, items);
    }

    public static String join(PhpArray items, String glue, @PhpDefault("") String finalGlue) {
        return ArrMethods.join(items, glue, finalGlue);
    }

    /** The arguments of a method that takes either one list or its items one by one. */
    static PhpArray listOf(Object[] arguments) {
        return arguments.length == 1 && PhpTypes.isIterable(arguments[0])
                ? PhpArray.from(arguments[0])
                : PhpArray.of(arguments);
    }

    /** A model counts as its key, since one row may be loaded as several objects. */
    private static @Nullable Object modelKey(PhpFrame frame, @Nullable Object value) {
        boolean isModel =
                value instanceof DynamicAttributes && frame.library().methods().has(value.getClass(), "getKey");
        Object key = isModel ? frame.invoke(value, "getKey") : null;
        return key == null ? value : key;
    }

    private static PhpArray matching(PhpFrame frame, PhpArray items, Object[] criteria) {
        return criteria.length == 0 ? items : items.filter(ItemPaths.test(frame, criteria)::test);
    }

    private static PhpArray present(PhpFrame frame, PhpArray items, @Nullable Object pathOrClosure) {
        return ArrMethods.whereNotNull(items.map(ItemPaths.reader(frame, pathOrClosure)::call));
    }
}
