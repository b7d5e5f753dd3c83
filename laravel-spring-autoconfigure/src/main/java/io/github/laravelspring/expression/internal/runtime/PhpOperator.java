package io.github.laravelspring.expression.internal.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The operators that evaluate both their operands. */
public enum PhpOperator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    MODULO("%"),
    POWER("**"),
    CONCATENATE("."),
    EQUAL("=="),
    NOT_EQUAL("!="),
    IDENTICAL("==="),
    NOT_IDENTICAL("!=="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    COMPARE("<=>"),
    BIT_AND("&"),
    BIT_OR("|"),
    BIT_XOR("^"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    XOR("xor");

    private final String symbol;

    PhpOperator(String symbol) {
        this.symbol = symbol;
    }

    public static PhpOperator of(String symbol) {
        String canonical = symbol.equals("<>") ? "!=" : symbol.equals("=") ? "==" : symbol;
        return Arrays.stream(values())
                .filter(operator -> operator.symbol.equals(canonical))
                .findFirst()
                .orElseThrow(() -> new PhpError("Unknown operator '" + symbol + "'."));
    }

    public Object apply(@Nullable Object left, @Nullable Object right) {
        return switch (this) {
            case ADD -> PhpArithmetic.add(left, right);
            case SUBTRACT -> PhpArithmetic.subtract(left, right);
            case MULTIPLY -> PhpArithmetic.multiply(left, right);
            case DIVIDE -> PhpArithmetic.divide(left, right);
            case MODULO -> PhpArithmetic.modulo(left, right);
            case POWER -> PhpArithmetic.power(left, right);
            case CONCATENATE -> concatenate(PhpTypes.text(left), PhpTypes.text(right));
            case EQUAL -> PhpComparison.equal(left, right);
            case NOT_EQUAL -> !PhpComparison.equal(left, right);
            case IDENTICAL -> PhpComparison.identical(left, right);
            case NOT_IDENTICAL -> !PhpComparison.identical(left, right);
            case LESS -> PhpComparison.compare(left, right) < 0;
            case LESS_OR_EQUAL -> PhpComparison.compare(left, right) <= 0;
            case GREATER -> PhpComparison.compare(right, left) < 0;
            case GREATER_OR_EQUAL -> PhpComparison.compare(right, left) <= 0;
            case COMPARE -> (long) PhpComparison.compare(left, right);
            case BIT_AND -> bits(left) & bits(right);
            case BIT_OR -> bits(left) | bits(right);
            case BIT_XOR -> bits(left) ^ bits(right);
            case SHIFT_LEFT -> bits(right) >= Long.SIZE ? 0L : bits(left) << bits(right);
            case SHIFT_RIGHT -> bits(left) >> Math.min(bits(right), Long.SIZE - 1);
            case XOR -> PhpTypes.truthy(left) != PhpTypes.truthy(right);
        };
    }

    private static String concatenate(String left, String right) {
        PhpTypes.checkedLength((double) left.length() + right.length());
        return left.concat(right);
    }

    private static long bits(@Nullable Object value) {
        return PhpArithmetic.operand(value).longValue();
    }
}
