package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArithmetic;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpCollection;
import io.github.laravelspring.expression.internal.runtime.PhpComparison;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.FluentList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that order and group its items. */
@PhpNative
final class OrderingMethods {

    private OrderingMethods() {}

    public static PhpCollection sort(PhpArray items, @Nullable Object callback) {
        Comparator<@Nullable Object> order = callback instanceof PhpCallable closure
                ? SortFunctions.order(closure)
                : SortFunctions.order((int) PhpTypes.integer(callback));
        return new PhpCollection(SortFunctions.byValue(items, order));
    }

    public static PhpCollection sortDesc(PhpArray items, @PhpDefault("0") int options) {
        return new PhpCollection(
                SortFunctions.byValue(items, SortFunctions.order(options).reversed()));
    }

    public static PhpCollection sortBy(
            PhpFrame frame,
            PhpArray items,
            @Nullable Object callback,
            @PhpDefault("0") int options,
            @PhpDefault("false") boolean descending) {
        if (PhpTypes.isArray(callback)) {
            Comparator<@Nullable Object> order = PhpArray.from(callback).values().stream()
                    .map(criterion -> criterion(frame, criterion, options))
                    .reduce(Comparator::thenComparing)
                    .orElse(PhpComparison::compare);
            return new PhpCollection(SortFunctions.byValue(items, descending ? order.reversed() : order));
        }
        PhpArray ranks = items.map(ItemPaths.reader(frame, callback)::call);
        Comparator<@Nullable Object> order = SortFunctions.order(options);
        return new PhpCollection(SortFunctions.byValue(ranks, descending ? order.reversed() : order)
                .map((rank, key) -> items.get(key)));
    }

    public static PhpCollection sortByDesc(
            PhpFrame frame, PhpArray items, @Nullable Object callback, @PhpDefault("0") int options) {
        return sortBy(frame, items, callback, options, true);
    }

    public static PhpCollection sortKeys(PhpArray items, @PhpDefault("0") int options) {
        return new PhpCollection(SortFunctions.byKey(items, SortFunctions.order(options)));
    }

    public static PhpCollection sortKeysDesc(PhpArray items, @PhpDefault("0") int options) {
        return new PhpCollection(
                SortFunctions.byKey(items, SortFunctions.order(options).reversed()));
    }

    public static PhpCollection reverse(PhpArray items) {
        return new PhpCollection(ArrayFunctions.arrayReverse(items, true));
    }

    public static PhpCollection shuffle(PhpArray items) {
        return new PhpCollection(SortFunctions.shuffled(items));
    }

    public static PhpCollection groupBy(
            PhpFrame frame, PhpArray items, @Nullable Object groupBy, @PhpDefault("false") boolean preserveKeys) {
        PhpArray levels = PhpTypes.isArray(groupBy) ? PhpArray.from(groupBy) : PhpArray.of(groupBy);
        PhpCallable reader = ItemPaths.reader(frame, HelperFunctions.head(levels));
        Map<Object, PhpArray> groups = new LinkedHashMap<>();
        items.forEach((key, item) -> {
            Object names = reader.call(item, key);
            for (Object name : (PhpTypes.isArray(names) ? PhpArray.from(names) : PhpArray.of(names)).values()) {
                PhpArray group = groups.computeIfAbsent(PhpArray.key(name), absent -> new PhpArray());
                PhpElements.set(group, preserveKeys ? key : PhpTypes.MISSING, item);
            }
        });
        PhpArray inner = ArrayFunctions.arraySlice(levels, 1, null, false);
        return new PhpCollection(PhpArray.from(groups)
                .map((group, name) -> inner.isEmpty()
                        ? HelperFunctions.collect(group)
                        : groupBy(frame, PhpArray.from(group), inner, preserveKeys)));
    }

    public static PhpCollection keyBy(PhpFrame frame, PhpArray items, @Nullable Object keyBy) {
        return new PhpCollection(ArrMethods.keyBy(frame, items, keyBy));
    }

    public static PhpCollection countBy(PhpFrame frame, PhpArray items, @Nullable Object countBy) {
        return new PhpCollection(ArrayFunctions.arrayCountValues(items.map(ItemPaths.reader(frame, countBy)::call)));
    }

    public static PhpCollection partition(PhpFrame frame, PhpArray items, Object... criteria) {
        PhpCollection passed = FilteringMethods.where(frame, items, criteria);
        return new PhpCollection(PhpArray.of(passed, FilteringMethods.diffKeys(items, passed.items())));
    }

    public static PhpCollection chunk(PhpArray items, int size) {
        return ofCollections(size < 1 ? new PhpArray() : ArrayFunctions.arrayChunk(items, size, true));
    }

    public static PhpCollection chunkWhile(PhpArray items, PhpCallable callback) {
        List<PhpArray> chunks = new ArrayList<>();
        items.forEach((key, item) -> {
            if (chunks.isEmpty() || !callback.test(item, key, new PhpCollection(chunks.get(chunks.size() - 1)))) {
                chunks.add(new PhpArray());
            }
            chunks.get(chunks.size() - 1).set(key, item);
        });
        return ofCollections(PhpArray.ofValues(chunks));
    }

    public static PhpCollection splitIn(PhpArray items, int numberOfGroups) {
        return chunk(items, (int)
                Math.ceil(PhpArithmetic.divide(items.size(), numberOfGroups).doubleValue()));
    }

    public static PhpCollection split(PhpArray items, int numberOfGroups) {
        return ofCollections(PhpArray.from(FluentList.make(items.values()).split(numberOfGroups)));
    }

    public static PhpCollection sliding(PhpArray items, @PhpDefault("2") int size, @PhpDefault("1") int step) {
        return ofCollections(PhpArray.from(FluentList.make(items.keySet()).sliding(size, step))
                .map((keys, index) -> ArrMethods.only(items, PhpArray.from(keys))));
    }

    static PhpCollection ofCollections(PhpArray groups) {
        return new PhpCollection(groups.map((group, key) -> HelperFunctions.collect(group)));
    }

    /** A comparing closure, a path, or a path with {@code asc} or {@code desc}. */
    private static Comparator<@Nullable Object> criterion(PhpFrame frame, @Nullable Object criterion, int options) {
        if (criterion instanceof PhpCallable closure) {
            return SortFunctions.order(closure);
        }
        PhpArray parts = PhpArray.cast(criterion);
        PhpCallable reader = ItemPaths.reader(frame, parts.get(0));
        Comparator<@Nullable Object> order =
                Comparator.comparing(item -> reader.call(item), SortFunctions.order(options));
        return "desc".equals(parts.get(1)) || Boolean.FALSE.equals(parts.get(1)) ? order.reversed() : order;
    }
}
