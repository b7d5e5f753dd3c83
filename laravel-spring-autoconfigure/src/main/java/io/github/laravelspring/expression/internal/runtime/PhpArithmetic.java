package io.github.laravelspring.expression.internal.runtime;

import io.github.laravelspring.support.internal.PhpValues;
import java.math.BigInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** PHP's arithmetic: integers of 64 bits, which overflow into floats. */
public final class PhpArithmetic {

    private PhpArithmetic() {}

    public static Object add(@Nullable Object left, @Nullable Object right) {
        if (!(left instanceof Number) && PhpTypes.isArray(left) && PhpTypes.isArray(right)) {
            PhpArray union = PhpArray.from(left).copy();
            PhpArray.from(right).filter((value, key) -> !union.containsKey(key)).forEach(union::set);
            return union;
        }
        return combine(left, right, Math::addExact, Double::sum);
    }

    public static Number subtract(@Nullable Object left, @Nullable Object right) {
        return combine(left, right, Math::subtractExact, (first, second) -> first - second);
    }

    public static Number multiply(@Nullable Object left, @Nullable Object right) {
        return combine(left, right, Math::multiplyExact, (first, second) -> first * second);
    }

    public static Number divide(@Nullable Object left, @Nullable Object right) {
        Number dividend = operand(left);
        Number divisor = operand(right);
        if (divisor.doubleValue() == 0) {
            throw new PhpError("Division by zero.");
        }
        if (dividend instanceof Long first && divisor instanceof Long second && first % second == 0) {
            return first / second;
        }
        return dividend.doubleValue() / divisor.doubleValue();
    }

    public static long modulo(@Nullable Object left, @Nullable Object right) {
        long divisor = operand(right).longValue();
        if (divisor == 0) {
            throw new PhpError("Modulo by zero.");
        }
        return operand(left).longValue() % divisor;
    }

    public static Number power(@Nullable Object left, @Nullable Object right) {
        Number base = operand(left);
        Number exponent = operand(right);
        double result = Math.pow(base.doubleValue(), exponent.doubleValue());
        if (base instanceof Long whole && exponent instanceof Long times && times >= 0 && Math.abs(result) < 0x1p63) {
            return times < Long.SIZE
                    ? BigInteger.valueOf(whole).pow(times.intValue()).longValue()
                    : (long) result;
        }
        return result;
    }

    public static @Nullable Object increment(@Nullable Object value, int step) {
        if (value instanceof String text && !PhpValues.isNumeric(text)) {
            return step > 0 ? nextWord(text) : text;
        }
        return value == null && step < 0 ? null : add(value, (long) step);
    }

    /** The number that an operator works on. Unlike a cast, it refuses what is not numeric. */
    public static Number operand(@Nullable Object value) {
        if (value instanceof Number || value instanceof Boolean || value == null || PhpValues.isNumeric(value)) {
            return PhpTypes.number(value);
        }
        String found = value instanceof String ? "a non-numeric string" : PhpTypes.typeName(value);
        throw new PhpError("Expected a number, but got " + found + ".");
    }

    private static Number combine(
            @Nullable Object left, @Nullable Object right, LongBinaryOperator exact, DoubleBinaryOperator inexact) {
        Number first = operand(left);
        Number second = operand(right);
        if (first instanceof Long whole && second instanceof Long other) {
            try {
                return exact.applyAsLong(whole, other);
            } catch (ArithmeticException overflow) {
                return inexact.applyAsDouble(first.doubleValue(), second.doubleValue());
            }
        }
        return inexact.applyAsDouble(first.doubleValue(), second.doubleValue());
    }

    /** {@code a} becomes {@code b}, {@code Az} becomes {@code Ba} and {@code zz} becomes {@code aaa}. */
    private static String nextWord(String word) {
        StringBuilder next = new StringBuilder(word);
        for (int index = word.length() - 1; index >= 0; index--) {
            int wrapping = "zZ9".indexOf(word.charAt(index));
            if (wrapping < 0) {
                next.setCharAt(index, (char) (word.charAt(index) + 1));
                return next.toString();
            }
            next.setCharAt(index, "aA0".charAt(wrapping));
        }
        return (word.isEmpty() || next.charAt(0) == '0' ? '1' : next.charAt(0)) + next.toString();
    }
}
