package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArithmetic;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpComparison;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.security.SecureRandom;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PHP's functions of numbers. */
@PhpNative
final class MathFunctions {

    private static final int MAX_PLACES = 400;

    private MathFunctions() {}

    public static Number abs(Number num) {
        return num.doubleValue() < 0 ? PhpArithmetic.multiply(num, -1L) : num;
    }

    public static double ceil(double num) {
        return Math.ceil(num);
    }

    public static double floor(double num) {
        return Math.floor(num);
    }

    public static double round(Number num, @PhpDefault("0") int precision, @PhpDefault("1") int mode) {
        if (!Double.isFinite(num.doubleValue()) || Math.abs(precision) > MAX_PLACES) {
            return num.doubleValue();
        }
        RoundingMode rounding =
                mode == 2 ? RoundingMode.HALF_DOWN : mode == 3 ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
        return Math.copySign(decimal(num).setScale(precision, rounding).doubleValue(), num.doubleValue());
    }

    public static long intdiv(long dividend, long divisor) {
        if (divisor == 0) {
            throw new PhpError("Division by zero.");
        }
        return dividend / divisor;
    }

    public static double fmod(double dividend, double divisor) {
        return dividend % divisor;
    }

    public static double fdiv(double dividend, double divisor) {
        return dividend / divisor;
    }

    public static Number pow(Number num, Number exponent) {
        return PhpArithmetic.power(num, exponent);
    }

    public static double sqrt(double num) {
        return Math.sqrt(num);
    }

    public static double exp(double num) {
        return Math.exp(num);
    }

    public static double log(double num, @Nullable Double base) {
        if (base == null) {
            return Math.log(num);
        }
        return base == 10 ? Math.log10(num) : Math.log(num) / Math.log(base);
    }

    public static double log10(double num) {
        return Math.log10(num);
    }

    public static double sin(double num) {
        return Math.sin(num);
    }

    public static double cos(double num) {
        return Math.cos(num);
    }

    public static double tan(double num) {
        return Math.tan(num);
    }

    public static double deg2rad(double num) {
        return Math.toRadians(num);
    }

    public static double pi() {
        return Math.PI;
    }

    public static boolean isNan(double num) {
        return Double.isNaN(num);
    }

    public static boolean isFinite(double num) {
        return Double.isFinite(num);
    }

    public static boolean isInfinite(double num) {
        return Double.isInfinite(num);
    }

    public static @Nullable Object max(Object... values) {
        return extreme(values, 1);
    }

    public static @Nullable Object min(Object... values) {
        return extreme(values, -1);
    }

    public static long rand(@PhpDefault("0") long min, @PhpDefault("2147483647") long max) {
        return new SecureRandom().nextLong(min, Math.max(max, max + 1));
    }

    public static String dechex(long num) {
        return Long.toHexString(num);
    }

    public static long hexdec(String hexString) {
        return TypeFunctions.intval(hexString.replaceAll("\\P{XDigit}", ""), 16);
    }

    public static String decbin(long num) {
        return Long.toBinaryString(num);
    }

    public static long bindec(String binaryString) {
        return TypeFunctions.intval(binaryString, 2);
    }

    public static String baseConvert(String num, int fromBase, int toBase) {
        return new BigInteger(num, fromBase).toString(toBase);
    }

    /** A float counts as the 15 digits that it stands for, so 1.005 rounds up. */
    static BigDecimal decimal(Number number) {
        if (number instanceof Double || number instanceof Float) {
            if (!Double.isFinite(number.doubleValue())) {
                throw new PhpError("INF and NAN have no digits.");
            }
            BigDecimal shortest = new BigDecimal(number.toString());
            return Math.abs(number.doubleValue()) < 1e13 ? shortest.round(new MathContext(15)) : shortest;
        }
        return new BigDecimal(number.toString());
    }

    private static @Nullable Object extreme(Object[] arguments, int direction) {
        List<@Nullable Object> values =
                (arguments.length == 1 ? PhpArray.from(arguments[0]) : PhpArray.of(arguments)).values();
        if (values.isEmpty()) {
            throw new PhpError("There is no greatest or least of no values.");
        }
        Object best = values.get(0);
        for (Object value : values) {
            best = PhpComparison.compare(value, best) * direction > 0 ? value : best;
        }
        return best;
    }
}
