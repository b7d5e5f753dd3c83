package io.github.laravelspring.support.internal;

import io.github.laravelspring.support.SearchesItems;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;

/** PHP 8's conversions and comparisons, applied to Java values. */
public final class PhpValues {

    private PhpValues() {}

    /** False for null, false, zero, {@code ""}, {@code "0"} and empty arrays. A fluent collection is an object, so true. */
    @Contract("null -> false")
    public static boolean isTruthy(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof String text) {
            return !text.isEmpty() && !text.equals("0");
        }
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        }
        if (value instanceof Optional<?> optional) {
            return isTruthy(optional.orElse(null));
        }
        if (value instanceof SearchesItems<?>) {
            return true;
        }
        return PhpArrays.isArray(value) ? PhpArrays.size(value) > 0 : value != null;
    }

    /** {@code is_int}: any of Java's integral number types. */
    @Contract("null -> false")
    public static boolean isInteger(@Nullable Object value) {
        return PhpNumbers.isInteger(value);
    }

    /** {@code is_numeric}: a number, or a string that is one but for white space around it. */
    @Contract("null -> false")
    public static boolean isNumeric(@Nullable Object value) {
        return value instanceof Number || (value instanceof String text && PhpNumbers.isNumeric(text));
    }

    /** A number as it is; else a {@code Long} or {@code Double}, from the number that a string starts with. */
    public static Number toNumber(@Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        if (value instanceof CharSequence text) {
            return PhpNumbers.leading(text.toString());
        }
        return isTruthy(value) ? 1L : 0L;
    }

    /** {@code (string)}: null and false are empty, true is {@code 1}, and floats have 14 digits. */
    public static String toText(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Boolean flag) {
            return flag ? "1" : "";
        }
        return value instanceof Number number ? PhpNumbers.print(number) : Objects.toString(value, "");
    }

    /** A float as {@code serialize} writes it, with the fewest digits that read back as the same value. */
    public static String toExactText(double value) {
        return PhpNumbers.printExactly(value);
    }

    /** The sum: exact while both sides are integers or decimals, else a {@code Double}. */
    public static Number add(Number left, Number right) {
        if (left instanceof Double || left instanceof Float || right instanceof Double || right instanceof Float) {
            return left.doubleValue() + right.doubleValue();
        }
        BigDecimal sum = PhpNumbers.decimal(left).add(PhpNumbers.decimal(right));
        if (left instanceof BigDecimal || right instanceof BigDecimal) {
            return sum;
        }
        BigInteger whole = sum.toBigInteger();
        return whole.bitLength() < Long.SIZE ? Long.valueOf(whole.longValue()) : whole;
    }

    /** {@code ===}. Integers of different Java types are one type, and so are floats. */
    public static boolean strictEquals(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Number first && right instanceof Number second) {
            return isInteger(first) == isInteger(second) && looseEquals(first, second);
        }
        if (PhpArrays.isArray(left) && PhpArrays.isArray(right)) {
            Map<String, @Nullable Object> first = PhpArrays.toMap(left);
            Map<String, @Nullable Object> second = PhpArrays.toMap(right);
            return List.copyOf(first.keySet()).equals(List.copyOf(second.keySet()))
                    && first.keySet().stream().allMatch(key -> strictEquals(first.get(key), second.get(key)));
        }
        return Objects.equals(left, right);
    }

    /** {@code ==}. Another object equals the string that it prints as, and an enum its name in any case. */
    public static boolean looseEquals(@Nullable Object left, @Nullable Object right) {
        if (isNotANumber(left) || isNotANumber(right)) {
            return false;
        }
        if (left instanceof Enum<?> constant && right instanceof String name) {
            return constant.name().equalsIgnoreCase(name) || constant.toString().equals(name);
        }
        if (left instanceof String && right instanceof Enum<?>) {
            return looseEquals(right, left);
        }
        if (isObject(left) && isObject(right)) {
            return left.equals(right) || (isComparable(left, right) && compare(left, right) == 0);
        }
        return compare(left, right) == 0;
    }

    /** {@code <=>}, as -1, 0 or 1. Objects of one {@code Comparable} type use their own order. */
    public static int compare(@Nullable Object left, @Nullable Object right) {
        if ((left == null && right instanceof String) || (left instanceof String && right == null)) {
            return Integer.signum(toText(left).compareTo(toText(right)));
        }
        if (left == null || right == null || left instanceof Boolean || right instanceof Boolean) {
            return Boolean.compare(isTruthy(left), isTruthy(right));
        }
        if (isNumeric(left) && isNumeric(right)) {
            return Integer.signum(PhpNumbers.compare(toNumber(left), toNumber(right)));
        }
        if (PhpArrays.isArray(left) || PhpArrays.isArray(right)) {
            return compareArrays(left, right);
        }
        if (isComparable(left, right)) {
            @SuppressWarnings("unchecked")
            Comparable<Object> comparable = (Comparable<Object>) left;
            return Integer.signum(comparable.compareTo(right));
        }
        return Integer.signum(toText(left).compareTo(toText(right)));
    }

    private static int compareArrays(Object left, Object right) {
        if (!PhpArrays.isArray(left) || !PhpArrays.isArray(right)) {
            return PhpArrays.isArray(left) ? 1 : -1;
        }
        if (PhpArrays.size(left) != PhpArrays.size(right)) {
            return Integer.compare(PhpArrays.size(left), PhpArrays.size(right));
        }
        Map<String, @Nullable Object> others = PhpArrays.toMap(right);
        for (Map.Entry<String, @Nullable Object> entry : PhpArrays.toMap(left).entrySet()) {
            int order = others.containsKey(entry.getKey()) ? compare(entry.getValue(), others.get(entry.getKey())) : 1;
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    private static boolean isComparable(Object left, Object right) {
        if (left instanceof Enum<?> first && right instanceof Enum<?> second) {
            return first.getDeclaringClass() == second.getDeclaringClass();
        }
        return left instanceof Comparable<?> && left.getClass() == right.getClass();
    }

    @Contract("null -> false")
    private static boolean isObject(@Nullable Object value) {
        boolean scalar = value instanceof String || value instanceof Number || value instanceof Boolean;
        return value != null && !scalar && !PhpArrays.isArray(value);
    }

    private static boolean isNotANumber(@Nullable Object value) {
        return value instanceof Double number && number.isNaN();
    }
}
