package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpCallable;
import io.github.laravelspring.expression.internal.runtime.PhpComparison;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpReference;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** PHP's sorts, which replace the array in the variable that they are given. */
@PhpNative
final class SortFunctions {

    static final int NUMERIC = 1;
    static final int STRING = 2;
    static final int NATURAL = 6;
    static final int IGNORING_CASE = 8;

    private SortFunctions() {}

    public static boolean sort(PhpReference array, @PhpDefault("0") int flags) {
        return replace(array, items -> byValue(items, order(flags)).reindexed());
    }

    public static boolean rsort(PhpReference array, @PhpDefault("0") int flags) {
        return replace(array, items -> byValue(items, order(flags).reversed()).reindexed());
    }

    public static boolean usort(PhpReference array, PhpCallable callback) {
        return replace(array, items -> byValue(items, order(callback)).reindexed());
    }

    public static boolean asort(PhpReference array, @PhpDefault("0") int flags) {
        return replace(array, items -> byValue(items, order(flags)));
    }

    public static boolean arsort(PhpReference array, @PhpDefault("0") int flags) {
        return replace(array, items -> byValue(items, order(flags).reversed()));
    }

    public static boolean uasort(PhpReference array, PhpCallable callback) {
        return replace(array, items -> byValue(items, order(callback)));
    }

    public static boolean ksort(PhpReference array, @PhpDefault("0") int flags) {
        return replace(array, items -> byKey(items, order(flags)));
    }

    public static boolean krsort(PhpReference array, @PhpDefault("0") int flags) {
        return replace(array, items -> byKey(items, order(flags).reversed()));
    }

    public static boolean uksort(PhpReference array, PhpCallable callback) {
        return replace(array, items -> byKey(items, order(callback)));
    }

    public static boolean natsort(PhpReference array) {
        return asort(array, NATURAL);
    }

    public static boolean natcasesort(PhpReference array) {
        return asort(array, NATURAL | IGNORING_CASE);
    }

    public static boolean shuffle(PhpReference array) {
        return replace(array, SortFunctions::shuffled);
    }

    static PhpArray shuffled(PhpArray items) {
        List<@Nullable Object> values = new ArrayList<>(items.values());
        Collections.shuffle(values);
        return PhpArray.ofValues(values);
    }

    static PhpArray byValue(PhpArray items, Comparator<@Nullable Object> order) {
        return items.sorted((first, second) -> order.compare(first.getValue(), second.getValue()));
    }

    static PhpArray byKey(PhpArray items, Comparator<@Nullable Object> order) {
        return items.sorted((first, second) -> order.compare(first.getKey(), second.getKey()));
    }

    static Comparator<@Nullable Object> order(int flags) {
        Function<@Nullable Object, String> text =
                (flags & IGNORING_CASE) == 0 ? PhpTypes::text : value -> TextFunctions.strtolower(PhpTypes.text(value));
        return switch (flags & ~IGNORING_CASE) {
            case NUMERIC -> Comparator.comparingDouble(PhpTypes::real);
            case STRING -> Comparator.comparing(text, StringFunctions::strcmp);
            case NATURAL -> Comparator.comparing(text, StringFunctions::strnatcmp);
            default -> PhpComparison::compare;
        };
    }

    static Comparator<@Nullable Object> order(PhpCallable callback) {
        return (first, second) -> {
            Object result = callback.call(first, second);
            // A callback that answers "is greater" with a boolean cannot say "is less" but by the reverse question.
            return Boolean.FALSE.equals(result) && callback.test(second, first)
                    ? -1
                    : Long.signum(PhpTypes.integer(result));
        };
    }

    private static boolean replace(PhpReference array, UnaryOperator<PhpArray> change) {
        array.set(change.apply(PhpArray.from(array.get())));
        return true;
    }
}
