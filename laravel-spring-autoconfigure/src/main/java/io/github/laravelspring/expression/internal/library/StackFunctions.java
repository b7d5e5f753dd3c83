package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpReference;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** PHP's functions that add to an array in a variable, take from it, or move its cursor. */
@PhpNative
final class StackFunctions {

    private StackFunctions() {}

    public static int arrayPush(PhpReference array, Object... values) {
        PhpArray items = PhpArray.from(array.get()).copy();
        Arrays.stream(values).forEach(items::append);
        array.set(items);
        return items.size();
    }

    public static int arrayUnshift(PhpReference array, Object... values) {
        PhpArray items = SetFunctions.arrayMerge(PhpArray.of(values), PhpArray.from(array.get()));
        array.set(items);
        return items.size();
    }

    public static @Nullable Object arrayPop(PhpReference array) {
        PhpArray items = PhpArray.from(array.get());
        array.set(ArrayFunctions.arraySlice(items, 0, -1L, true));
        return items.isEmpty() ? null : items.get(ArrayFunctions.arrayKeyLast(items));
    }

    public static @Nullable Object arrayShift(PhpReference array) {
        PhpArray items = PhpArray.from(array.get());
        array.set(ArrayFunctions.arraySlice(items, 1, null, false));
        return items.isEmpty() ? null : items.get(ArrayFunctions.arrayKeyFirst(items));
    }

    public static PhpArray arraySplice(
            PhpReference array, long offset, @Nullable Long length, @Nullable Object replacement) {
        PhpArray items = PhpArray.from(array.get());
        Slice slice = Slice.of(items.size(), offset, length);
        array.set(SetFunctions.arrayMerge(
                ArrayFunctions.arraySlice(items, 0, (long) slice.start(), false),
                PhpArray.cast(replacement).reindexed(),
                ArrayFunctions.arraySlice(items, slice.end(), null, false)));
        return ArrayFunctions.arraySlice(items, offset, length, false);
    }

    public static boolean arrayWalk(PhpReference array, PhpCallable callback) {
        array.set(PhpArray.from(array.get()).map((value, key) -> {
            PhpReference element = PhpReference.to(value);
            callback.call(callback.takesReference(0) ? element : value, key);
            return element.get();
        }));
        return true;
    }

    public static @Nullable Object current(PhpArray array) {
        return valueAt(array, array.cursor());
    }

    public static @Nullable Object key(PhpArray array) {
        return array.keyAt(array.cursor());
    }

    public static @Nullable Object reset(PhpReference array) {
        return move(array, items -> 0);
    }

    public static @Nullable Object end(PhpReference array) {
        return move(array, items -> items.size() - 1);
    }

    public static @Nullable Object next(PhpReference array) {
        return move(array, items -> items.cursor() + 1);
    }

    public static @Nullable Object prev(PhpReference array) {
        return move(array, items -> items.cursor() - 1);
    }

    /** Only an array in a variable remembers the move, since the properties of Java's objects cannot be assigned. */
    private static @Nullable Object move(PhpReference array, ToIntFunction<PhpArray> destination) {
        PhpArray items = PhpArray.from(array.get());
        int cursor = destination.applyAsInt(items);
        if (cursor != items.cursor() && array.isVariable() && PhpTypes.isArray(array.get())) {
            array.set(items.withCursor(cursor));
        }
        return valueAt(items, cursor);
    }

    private static @Nullable Object valueAt(PhpArray items, int position) {
        Object key = items.keyAt(position);
        return key == null ? false : items.get(key);
    }
}
