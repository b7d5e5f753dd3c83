package io.github.laravelspring.validation.internal;

import static io.github.laravelspring.validation.internal.RuleKind.SIZE;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.math.BigDecimal;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** The size of text, numbers, arrays and files, and the digits of numbers. All arithmetic is exact. */
final class SizeRules {

    private static final BigDecimal KILOBYTE = BigDecimal.valueOf(1024);
    private static final Pattern PLAIN_DECIMAL = Pattern.compile("[+-]?\\d*+\\.?(\\d*+)");

    private SizeRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.add(
                "size",
                SIZE,
                parameters -> within(parameters.number(0), parameters.number(0)).with("size", parameters.get(0)));
        rules.add("min", SIZE, parameters -> within(parameters.number(0), null).with("min", parameters.get(0)));
        rules.add("max", SIZE, parameters -> within(null, parameters.number(0)).with("max", parameters.get(0)));
        rules.add(
                "between",
                SIZE,
                parameters -> within(parameters.number(0), parameters.number(1))
                        .with("min", parameters.get(0))
                        .with("max", parameters.get(1)));
        rules.add("gt", SIZE, parameters -> compared(parameters, order -> order > 0));
        rules.add("gte", SIZE, parameters -> compared(parameters, order -> order >= 0));
        rules.add("lt", SIZE, parameters -> compared(parameters, order -> order < 0));
        rules.add("lte", SIZE, parameters -> compared(parameters, order -> order <= 0));

        rules.add(
                "digits",
                parameters -> digits(parameters.count(0), parameters.count(0)).with("digits", parameters.get(0)));
        rules.add("digits_between", parameters -> digits(parameters.count(0), parameters.count(1)));
        rules.add("min_digits", parameters -> digits(parameters.count(0), Integer.MAX_VALUE));
        rules.add("max_digits", parameters -> digits(0, parameters.count(0)));
        rules.add("decimal", SizeRules::decimal);
        rules.add("multiple_of", SizeRules::multipleOf);
    }

    private static Check within(@Nullable BigDecimal lowest, @Nullable BigDecimal highest) {
        return field -> {
            BigDecimal size = sizeOf(field.value(), field.isNumeric());
            return size != null
                    && (lowest == null || size.compareTo(lowest) >= 0)
                    && (highest == null || size.compareTo(highest) <= 0);
        };
    }

    /** Null for what has no size: an object, or a number too long to calculate with. */
    private static @Nullable BigDecimal sizeOf(@Nullable Object value, boolean numeric) {
        if (numeric && PhpValues.isNumeric(value)) {
            return InputValues.number(value);
        }
        String text = InputValues.text(value);
        if (text != null) {
            return BigDecimal.valueOf(Str.length(text));
        }
        if (value instanceof MultipartFile file) {
            return BigDecimal.valueOf(file.getSize()).divide(KILOBYTE);
        }
        return PhpArrays.isArray(value) ? BigDecimal.valueOf(PhpArrays.size(value)) : null;
    }

    /** The parameter is a number, or the name of a field. */
    private static Check compared(Parameters parameters, IntPredicate accepts) {
        FieldPath other = parameters.field(0);
        BigDecimal literal = InputValues.number(parameters.get(0));
        Check check = field -> {
            boolean numeric = PhpValues.isNumeric(field.value());
            if (numeric) {
                field.markNumeric();
            }
            BigDecimal size = sizeOf(field.value(), numeric);
            if (literal != null) {
                return numeric && size != null && accepts.test(size.compareTo(literal));
            }
            Object otherValue = field.valueOf(other);
            BigDecimal otherSize = sizeOf(otherValue, field.isNumeric());
            boolean comparable = (numeric && PhpValues.isNumeric(otherValue)) || isSameType(field.value(), otherValue);
            return comparable && size != null && otherSize != null && accepts.test(size.compareTo(otherSize));
        };
        return check.with("value", field -> literal == null ? showLimit(field, other) : parameters.get(0));
    }

    private static String showLimit(Field field, FieldPath other) {
        Object value = field.valueOf(other);
        BigDecimal size = value == null ? null : sizeOf(value, field.isNumeric());
        return size == null ? field.nameOf(other) : size.toPlainString();
    }

    private static boolean isSameType(@Nullable Object first, @Nullable Object second) {
        return (PhpArrays.isArray(first) && PhpArrays.isArray(second))
                || (first instanceof MultipartFile && second instanceof MultipartFile)
                || (first == null ? second == null : first.getClass().isInstance(second));
    }

    private static Check digits(int fewest, int most) {
        return Check.text(
                        InputValues::text,
                        text -> text.length() >= fewest && text.length() <= most && InputValues.isDigits(text))
                .with("min", Integer.toString(fewest))
                .with("max", Integer.toString(most));
    }

    private static Check decimal(Parameters parameters) {
        int fewest = parameters.count(0);
        int most = parameters.size() > 1 ? parameters.count(1) : fewest;
        return Check.value(value -> {
                    Matcher match =
                            PLAIN_DECIMAL.matcher(InputValues.number(value) == null ? "?" : PhpValues.toText(value));
                    return match.matches()
                            && match.group(1).length() >= fewest
                            && match.group(1).length() <= most;
                })
                .with("decimal", String.join("-", parameters.all()));
    }

    private static Check multipleOf(Parameters parameters) {
        BigDecimal unit = parameters.number(0);
        return Check.value(value -> {
                    BigDecimal number = InputValues.number(value);
                    return number != null
                            && unit.signum() != 0
                            && number.remainder(unit).signum() == 0;
                })
                .with("value", parameters.get(0));
    }
}
