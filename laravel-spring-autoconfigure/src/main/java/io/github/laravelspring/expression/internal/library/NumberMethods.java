package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpDefault;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.support.Str;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Laravel's {@code Number}, on the JDK's formats. The locale is {@code en} unless one is given, as in Laravel. */
@PhpNative
final class NumberMethods {

    private static final List<String> SIZES = List.of(" B", " KB", " MB", " GB", " TB", " PB", " EB");
    private static final List<String> WORDS =
            List.of("", " thousand", " million", " billion", " trillion", " quadrillion");
    private static final List<String> LETTERS = List.of("", "K", "M", "B", "T", "Q");

    private NumberMethods() {}

    public static String format(
            Number number,
            @Nullable Integer precision,
            @Nullable Integer maxPrecision,
            @PhpDefault("en") Locale locale) {
        return digits(NumberFormat.getNumberInstance(locale), precision, maxPrecision)
                .format(number);
    }

    public static String percentage(
            double number,
            @PhpDefault("0") int precision,
            @Nullable Integer maxPrecision,
            @PhpDefault("en") Locale locale) {
        return digits(NumberFormat.getPercentInstance(locale), precision, maxPrecision)
                .format(MathFunctions.decimal(number).movePointLeft(2));
    }

    public static String currency(
            Number number, @PhpDefault("USD") String in, @PhpDefault("en") Locale locale, @Nullable Integer precision) {
        Currency currency = Currency.getInstance(Str.upper(in));
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(currency);
        return digits(format, Objects.requireNonNullElse(precision, currency.getDefaultFractionDigits()), null)
                .format(number);
    }

    public static String fileSize(double bytes, @PhpDefault("0") int precision, @Nullable Integer maxPrecision) {
        double amount = bytes;
        int unit = 0;
        for (; Math.abs(amount) / 1024 > 0.9 && unit < SIZES.size() - 1; unit++) {
            amount /= 1024;
        }
        return format(amount, precision, maxPrecision, Locale.ENGLISH) + SIZES.get(unit);
    }

    public static String forHumans(double number, @PhpDefault("0") int precision, @Nullable Integer maxPrecision) {
        return scaled(number, precision, maxPrecision, WORDS);
    }

    public static String abbreviate(double number, @PhpDefault("0") int precision, @Nullable Integer maxPrecision) {
        return scaled(number, precision, maxPrecision, LETTERS);
    }

    public static String ordinal(long number) {
        long last = Math.abs(number) % 100 / 10 == 1 ? 0 : Math.abs(number) % 10;
        return format(number, null, null, Locale.ENGLISH)
                + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    public static @Nullable Object clamp(Number number, Number min, Number max) {
        return number.doubleValue() < min.doubleValue() ? min : MathFunctions.min(number, max);
    }

    private static String scaled(double number, int precision, @Nullable Integer maxPrecision, List<String> units) {
        int unit = (int) Math.min(Math.log10(Math.max(1, Math.abs(number))) / 3, units.size() - 1.0);
        return format(number / Math.pow(1000, unit), precision, maxPrecision, Locale.ENGLISH) + units.get(unit);
    }

    private static NumberFormat digits(
            NumberFormat format, @Nullable Integer precision, @Nullable Integer maxPrecision) {
        if (maxPrecision != null) {
            format.setMaximumFractionDigits(maxPrecision);
        } else if (precision != null) {
            format.setMaximumFractionDigits(precision);
            format.setMinimumFractionDigits(precision);
        }
        return format;
    }
}
