package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpFrame;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.Str;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's {@code sprintf} and its kin, and {@code number_format}. */
@PhpNative
final class FormatFunctions {

    private static final int MAX_PRECISION = 53;
    private static final Pattern SPECIFIER = Pattern.compile(
            "(?s)%(?:(?<position>\\d{1,4})\\$)?(?<flags>(?:[-+ 0]|'.)*+)(?<width>\\d{1,7})?(?:\\.(?<precision>\\d{1,7}))?(?<type>.?)");

    private FormatFunctions() {}

    public static String sprintf(String format, Object... values) {
        return vsprintf(format, PhpArray.of(values));
    }

    public static int printf(PhpFrame frame, String format, Object... values) {
        String text = sprintf(format, values);
        frame.output().append(text);
        return StringFunctions.strlen(text);
    }

    public static String vsprintf(String format, PhpArray values) {
        List<@Nullable Object> arguments = values.values();
        Matcher specifier = SPECIFIER.matcher(format);
        StringBuilder text = new StringBuilder();
        int next = 0;
        while (specifier.find()) {
            specifier.appendReplacement(text, "");
            if (specifier.group("type").equals("%")) {
                text.append('%');
                continue;
            }
            int index =
                    specifier.group("position") == null ? next++ : Integer.parseInt(specifier.group("position")) - 1;
            if (index < 0 || index >= arguments.size()) {
                throw new PhpError("The format '" + format + "' has no value for " + specifier.group() + ".");
            }
            text.append(padded(specifier, converted(specifier, arguments.get(index))));
        }
        return specifier.appendTail(text).toString();
    }

    public static String numberFormat(
            Number num,
            @PhpDefault("0") int decimals,
            @Nullable String decimalSeparator,
            @Nullable String thousandsSeparator) {
        BigDecimal rounded = MathFunctions.decimal(num)
                .setScale(Math.min(Math.max(decimals, 0), MAX_PRECISION), RoundingMode.HALF_UP);
        String digits = rounded.abs().toPlainString();
        int point = decimals > 0 ? digits.indexOf('.') : digits.length();
        StringBuilder text = new StringBuilder(digits);
        if (decimals > 0) {
            text.replace(point, point + 1, Objects.requireNonNullElse(decimalSeparator, "."));
        }
        for (int group = point - 3; group > 0; group -= 3) {
            text.insert(group, Objects.requireNonNullElse(thousandsSeparator, ","));
        }
        return (rounded.signum() < 0 ? "-" : "") + text;
    }

    private static String converted(Matcher specifier, @Nullable Object value) {
        Long given = specifier.group("precision") == null ? null : Long.valueOf(specifier.group("precision"));
        int precision = given == null ? 6 : Math.min(given.intValue(), MAX_PRECISION);
        boolean signed = specifier.group("flags").replaceAll("'.", "").contains("+") && PhpTypes.real(value) >= 0;
        String sign = signed ? "+" : "";
        String type = specifier.group("type");
        return switch (type) {
            case "s" -> StringFunctions.substr(PhpTypes.text(value), 0, given);
            case "d", "i" -> sign + PhpTypes.integer(value);
            case "u" -> Long.toUnsignedString(PhpTypes.integer(value));
            case "f", "F" -> sign + fixed(PhpTypes.real(value), precision);
            case "e", "E" ->
                sign
                        + String.format(Locale.ROOT, "%." + precision + type, PhpTypes.real(value))
                                .replaceFirst("(?<=[eE][-+])0", "");
            case "g", "G" ->
                sign
                        + PhpTypes.text(BigDecimal.valueOf(PhpTypes.real(value))
                                .round(new MathContext(precision))
                                .doubleValue());
            case "b" -> Long.toBinaryString(PhpTypes.integer(value));
            case "o" -> Long.toOctalString(PhpTypes.integer(value));
            case "x" -> Long.toHexString(PhpTypes.integer(value));
            case "X" -> Str.upper(Long.toHexString(PhpTypes.integer(value)));
            case "c" -> StringFunctions.chr((int) PhpTypes.integer(value));
            default -> throw new PhpError("Unknown format specifier '" + specifier.group() + "'.");
        };
    }

    /** Rounds the float's exact value, so 1.005, which is stored as a little less, gives 1.00. */
    private static String fixed(double value, int precision) {
        return (value < 0 ? "-" : "")
                + new BigDecimal(Math.abs(value))
                        .setScale(precision, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    private static String padded(Matcher specifier, String text) {
        String flags = specifier.group("flags");
        String plainFlags = flags.replaceAll("'.", "");
        int quote = flags.indexOf('\'');
        String pad = quote >= 0 ? flags.substring(quote + 1, quote + 2) : plainFlags.contains("0") ? "0" : " ";
        int missing = (int) PhpTypes.integer(specifier.group("width")) - StringFunctions.strlen(text);
        if (plainFlags.contains("-")) {
            return text
                    + ByteStrings.fill(
                            pad.equals("0") && specifier.group("type").equals("d") ? " " : pad, missing);
        }
        boolean signFirst =
                pad.equals("0") && !specifier.group("type").equals("s") && Str.startsWith(text, List.of("-", "+"));
        return signFirst
                ? text.charAt(0) + ByteStrings.fill(pad, missing) + text.substring(1)
                : ByteStrings.fill(pad, missing) + text;
    }
}
