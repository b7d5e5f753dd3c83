package io.github.laravelspring.support.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Reads, prints and compares numbers as PHP does. */
final class PhpNumbers {

    private static final int ECHO_DIGITS = 14;
    private static final int EXACT_DIGITS = 17;
    private static final int MAX_PLAIN_SCALE = 1_000;
    private static final String WHITESPACE = " \t\n\r\u000B\f";

    private PhpNumbers() {}

    static boolean isInteger(@Nullable Object value) {
        return value instanceof Integer
                || value instanceof Long
                || value instanceof Short
                || value instanceof Byte
                || value instanceof BigInteger;
    }

    static boolean isNumeric(String text) {
        int start = skipWhitespace(text, 0);
        int end = endOfNumber(text, start);
        return end > start && skipWhitespace(text, end) == text.length();
    }

    /** The number at the start of the text, or zero. */
    static Number leading(String text) {
        int start = skipWhitespace(text, 0);
        String number = text.substring(start, endOfNumber(text, start));
        if (number.isEmpty()) {
            return 0L;
        }
        boolean integer = number.length() <= 20 && skipDigits(number, skipSign(number, 0)) == number.length();
        if (integer && (number.length() < 19 || new BigInteger(number).bitLength() < Long.SIZE)) {
            return Long.valueOf(number);
        }
        return Double.valueOf(number);
    }

    static int compare(Number left, Number right) {
        if (isInteger(left) && isInteger(right) && !(left instanceof BigInteger || right instanceof BigInteger)) {
            return Long.compare(left.longValue(), right.longValue());
        }
        if (isExact(left) && isExact(right)) {
            return decimal(left).compareTo(decimal(right));
        }
        // Adding zero turns -0.0 into 0.0.
        return Double.compare(left.doubleValue() + 0.0, right.doubleValue() + 0.0);
    }

    static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }

    static String print(Number number) {
        if (number instanceof BigDecimal decimal) {
            return Math.abs((long) decimal.scale()) > MAX_PLAIN_SCALE ? decimal.toString() : decimal.toPlainString();
        }
        if (number instanceof Float) {
            return print(Double.valueOf(number.toString()));
        }
        return number instanceof Double value ? print(value, ECHO_DIGITS, ECHO_DIGITS) : number.toString();
    }

    /** The fewest digits that read back as the same value. */
    static String printExactly(double value) {
        for (int digits = EXACT_DIGITS - 2; Double.isFinite(value) && digits < EXACT_DIGITS; digits++) {
            if (round(value, digits).doubleValue() == value) {
                return print(value, digits, EXACT_DIGITS);
            }
        }
        return print(value, EXACT_DIGITS, EXACT_DIGITS);
    }

    private static String print(double value, int digits, int firstScientificExponent) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NAN" : value > 0 ? "INF" : "-INF";
        }
        if (value == 0) {
            return 1 / value < 0 ? "-0" : "0";
        }
        BigDecimal rounded = round(value, digits).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < firstScientificExponent) {
            return rounded.toPlainString();
        }
        String mantissa = rounded.scaleByPowerOfTen(-exponent).toPlainString();
        return mantissa + (mantissa.contains(".") ? "" : ".0") + (exponent < 0 ? "E" : "E+") + exponent;
    }

    private static BigDecimal round(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static boolean isExact(Number number) {
        return isInteger(number) || number instanceof BigDecimal;
    }

    private static int endOfNumber(String text, int start) {
        int digits = skipSign(text, start);
        int end = skipDigits(text, digits);
        boolean hasDigit = end > digits;
        if (end < text.length() && text.charAt(end) == '.') {
            int fractionEnd = skipDigits(text, end + 1);
            hasDigit |= fractionEnd > end + 1;
            end = fractionEnd;
        }
        if (!hasDigit) {
            return start;
        }
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = skipSign(text, end + 1);
            int exponentEnd = skipDigits(text, exponent);
            return exponentEnd > exponent ? exponentEnd : end;
        }
        return end;
    }

    private static int skipSign(String text, int start) {
        return start < text.length() && (text.charAt(start) == '-' || text.charAt(start) == '+') ? start + 1 : start;
    }

    private static int skipDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private static int skipWhitespace(String text, int start) {
        int end = start;
        while (end < text.length() && WHITESPACE.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }
}
