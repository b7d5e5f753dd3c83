package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArithmetic;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpComparison;
import io.github.laravelspring.expression.internal.runtime.PhpCountable;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpElements;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpIteration;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** PHP's functions that read an array or make a new one. */
@PhpNative
final class ArrayFunctions {

    static final int FILTER_BY_BOTH = 1;
    static final int FILTER_BY_KEY = 2;

    private ArrayFunctions() {}

    public static int count(@Nullable Object value, @PhpDefault("false") boolean mode) {
        if (value instanceof PhpCountable countable) {
            return countable.count();
        }
        if (value instanceof MessageBag messages) {
            return messages.count();
        }
        int size = PhpArrays.isArray(value)
                ? PhpArrays.size(value)
                : elementsOf(value).size();
        if (!mode) {
            return size;
        }
        return size
                + PhpArrays.values(value).stream()
                        .filter(PhpTypes::isArray)
                        .mapToInt(inner -> count(inner, true))
                        .sum();
    }

    public static boolean inArray(@Nullable Object needle, PhpArray haystack, @PhpDefault("false") boolean strict) {
        return haystack.values().stream().anyMatch(value -> same(value, needle, strict));
    }

    public static Object arraySearch(@Nullable Object needle, PhpArray haystack, @PhpDefault("false") boolean strict) {
        return Objects.requireNonNullElse(arrayFindKey(haystack, pair -> same(pair[0], needle, strict)), false);
    }

    public static @Nullable Object arrayFindKey(PhpArray array, PhpCallable callback) {
        for (PhpIteration items = PhpIteration.over(array); items.advance(); ) {
            if (callback.test(items.value(), items.key())) {
                return items.key();
            }
        }
        return null;
    }

    public static @Nullable Object arrayFind(PhpArray array, PhpCallable callback) {
        Object key = arrayFindKey(array, callback);
        return key == null ? null : array.get(key);
    }

    public static boolean arrayAny(PhpArray array, PhpCallable callback) {
        return arrayFindKey(array, callback) != null;
    }

    public static boolean arrayAll(PhpArray array, PhpCallable callback) {
        return !arrayAny(array, pair -> !callback.test(pair));
    }

    public static boolean arrayKeyExists(@Nullable Object key, PhpArray array) {
        return array.containsKey(key);
    }

    public static @Nullable Object arrayKeyFirst(PhpArray array) {
        return array.keyAt(0);
    }

    public static @Nullable Object arrayKeyLast(PhpArray array) {
        return array.keyAt(array.size() - 1);
    }

    public static boolean arrayIsList(PhpArray array) {
        return array.isList();
    }

    public static PhpArray arrayKeys(PhpArray array, Object... filter) {
        boolean strict = filter.length > 1 && PhpTypes.truthy(filter[1]);
        return PhpArray.ofValues(
                (filter.length == 0 ? array : array.filter((value, key) -> same(value, filter[0], strict))).keySet());
    }

    public static PhpArray arrayValues(PhpArray array) {
        return array.reindexed();
    }

    public static PhpArray iteratorToArray(PhpArray iterator) {
        return iterator;
    }

    public static PhpArray arrayMap(@Nullable PhpCallable callback, PhpArray array, PhpArray... arrays) {
        if (arrays.length == 0) {
            return callback == null ? array : array.map((value, key) -> callback.call(value));
        }
        List<PhpArray> columns = Stream.concat(Stream.of(array), Arrays.stream(arrays))
                .map(PhpArray::reindexed)
                .toList();
        int size = columns.stream().mapToInt(PhpArray::size).max().orElse(0);
        return arrayFill(0, size, null).map((empty, index) -> {
            Object[] row = columns.stream().map(column -> column.get(index)).toArray();
            return callback == null ? PhpArray.of(row) : callback.call(row);
        });
    }

    public static PhpArray arrayFilter(PhpArray array, @Nullable PhpCallable callback, @PhpDefault("0") int mode) {
        if (callback == null) {
            return array.filter((value, key) -> PhpTypes.truthy(value));
        }
        return array.filter((value, key) -> mode == FILTER_BY_BOTH
                ? callback.test(value, key)
                : callback.test(mode == FILTER_BY_KEY ? key : value));
    }

    public static @Nullable Object arrayReduce(PhpArray array, PhpCallable callback, @Nullable Object initial) {
        Object carry = initial;
        for (Object value : array.values()) {
            carry = callback.call(carry, value);
        }
        return carry;
    }

    public static @Nullable Object arraySum(PhpArray array) {
        return arrayReduce(array, pair -> PhpArithmetic.add(pair[0], PhpTypes.number(pair[1])), 0L);
    }

    public static @Nullable Object arrayProduct(PhpArray array) {
        return arrayReduce(array, pair -> PhpArithmetic.multiply(pair[0], PhpTypes.number(pair[1])), 1L);
    }

    public static PhpArray arrayColumn(
            PhpFrame frame, PhpArray array, @Nullable Object columnKey, @Nullable Object indexKey) {
        PhpArray column = new PhpArray();
        for (Object row : array.values()) {
            Object value = columnKey == null ? row : ItemPaths.member(frame, row, columnKey);
            Object key = indexKey == null ? PhpTypes.MISSING : ItemPaths.member(frame, row, indexKey);
            if (value != PhpTypes.MISSING) {
                PhpElements.set(column, key, value);
            }
        }
        return column;
    }

    public static PhpArray arrayFlip(PhpArray array) {
        return arrayCombine(array, arrayKeys(array));
    }

    public static PhpArray arrayCombine(PhpArray keys, PhpArray values) {
        if (keys.size() != values.size()) {
            throw new PhpError("There are " + keys.size() + " keys for " + values.size() + " values.");
        }
        PhpArray combined = new PhpArray();
        Iterator<@Nullable Object> remaining = values.values().iterator();
        keys.values().forEach(key -> combined.set(key, remaining.next()));
        return combined;
    }

    public static PhpArray arrayFill(long startIndex, int count, @Nullable Object value) {
        PhpArray filled = new PhpArray();
        for (int index = 0; index < PhpArray.checkedSize(count); index++) {
            filled.set(startIndex + index, value);
        }
        return filled;
    }

    public static PhpArray arrayFillKeys(PhpArray keys, @Nullable Object value) {
        return arrayCombine(keys, arrayFill(0, keys.size(), value));
    }

    public static PhpArray arrayPad(PhpArray array, int length, @Nullable Object value) {
        PhpArray padding = arrayFill(0, Math.abs(length) - array.size(), value);
        return length < 0 ? SetFunctions.arrayMerge(padding, array) : SetFunctions.arrayMerge(array, padding);
    }

    public static PhpArray arraySlice(
            PhpArray array, long offset, @Nullable Long length, @PhpDefault("false") boolean preserveKeys) {
        Slice slice = Slice.of(array.size(), offset, length);
        return ofEntries(new ArrayList<>(array.entrySet()).subList(slice.start(), slice.end()), preserveKeys);
    }

    public static PhpArray arrayReverse(PhpArray array, @PhpDefault("false") boolean preserveKeys) {
        List<Map.Entry<Object, @Nullable Object>> entries = new ArrayList<>(array.entrySet());
        Collections.reverse(entries);
        return ofEntries(entries, preserveKeys);
    }

    public static PhpArray arrayChunk(PhpArray array, int length, @PhpDefault("false") boolean preserveKeys) {
        if (length < 1) {
            throw new PhpError("A chunk must hold at least one element.");
        }
        List<Map.Entry<Object, @Nullable Object>> entries = new ArrayList<>(array.entrySet());
        PhpArray chunks = new PhpArray();
        for (long start = 0; start < entries.size(); start += length) {
            PhpArray chunk =
                    ofEntries(entries.subList((int) start, (int) Math.min(start + length, entries.size())), true);
            chunks.append(preserveKeys ? chunk : chunk.reindexed());
        }
        return chunks;
    }

    public static PhpArray arrayCountValues(PhpArray array) {
        PhpArray counts = new PhpArray();
        array.values().forEach(value -> counts.set(value, PhpTypes.integer(counts.get(value)) + 1));
        return counts;
    }

    public static @Nullable Object arrayRand(PhpArray array, @PhpDefault("1") int num) {
        if (num < 1 || num > array.size()) {
            throw new PhpError("Cannot pick " + num + " of " + array.size() + " elements.");
        }
        PhpArray keys = arraySlice(SortFunctions.shuffled(arrayKeys(array)), 0, (long) num, false);
        return num == 1 ? keys.get(0) : keys;
    }

    public static PhpArray range(Object start, Object end, @PhpDefault("1") Number step) {
        if (start instanceof String first
                && end instanceof String last
                && !PhpValues.isNumeric(first)
                && !first.isEmpty()
                && !last.isEmpty()) {
            return range(first.codePointAt(0), last.codePointAt(0), step)
                    .map((code, index) -> Character.toString((int) PhpTypes.integer(code)));
        }
        double distance = PhpTypes.real(end) - PhpTypes.real(start);
        if (step.doubleValue() == 0) {
            throw new PhpError("The step of a range cannot be zero.");
        }
        Number stride = PhpArithmetic.multiply(MathFunctions.abs(step), distance < 0 ? -1L : 1L);
        Number first =
                PhpTypes.number(end) instanceof Double ? Double.valueOf(PhpTypes.real(start)) : PhpTypes.number(start);
        int count = PhpArray.checkedSize(Math.floor(distance / stride.doubleValue() + 1e-9) + 1);
        return arrayFill(0, count, null)
                .map((empty, index) -> PhpArithmetic.add(first, PhpArithmetic.multiply(stride, index)));
    }

    static boolean same(@Nullable Object first, @Nullable Object second, boolean strict) {
        return strict ? PhpComparison.identical(first, second) : PhpComparison.equal(first, second);
    }

    private static List<?> elementsOf(@Nullable Object value) {
        if (!PhpArrays.isIterable(value)) {
            throw new PhpError("Cannot count " + PhpTypes.typeName(value) + ".");
        }
        return PhpArrays.values(value);
    }

    private static PhpArray ofEntries(List<Map.Entry<Object, @Nullable Object>> entries, boolean preserveKeys) {
        PhpArray array = new PhpArray();
        BiConsumer<Object, @Nullable Object> add = preserveKeys ? array::set : array::add;
        entries.forEach(entry -> add.accept(entry.getKey(), entry.getValue()));
        return array;
    }
}
