package io.github.laravelspring.translation.internal;

import io.github.laravelspring.support.Str;
import java.util.Set;

/** Which plural form a language uses for a count, counted from 0, in the order that Laravel's language files give. */
final class PluralRules {

    private static final Set<String> SINGULAR_FOR_ONE = Set.of(
            "af", "bg", "bn", "ca", "da", "de", "el", "en", "eo", "es", "et", "eu", "fa", "fi", "fo", "fur", "fy", "gl",
            "gu", "ha", "he", "hu", "is", "it", "ku", "lb", "ml", "mn", "mr", "nah", "nb", "ne", "nl", "nn", "no", "om",
            "or", "pa", "pap", "ps", "pt", "so", "sq", "sv", "sw", "ta", "te", "tk", "ur", "zu");

    private static final Set<String> SINGULAR_FOR_ZERO_AND_ONE =
            Set.of("am", "bh", "fil", "fr", "gun", "hi", "hy", "ln", "mg", "nso", "ti", "wa", "xbr");

    private PluralRules() {}

    /** A language that has a single form, as Chinese does, and an unknown one always take the first. */
    static int formOf(String locale, double count) {
        String language = Str.before(locale, "_");
        if (SINGULAR_FOR_ONE.contains(language)) {
            return firstOf(count == 1);
        }
        if (SINGULAR_FOR_ZERO_AND_ONE.contains(language)) {
            return firstOf(count == 0 || count == 1);
        }
        long units = (long) count % 10;
        long tens = (long) count % 100;
        boolean teen = within(tens, 10, 19);
        return switch (language) {
            case "be", "bs", "hr", "ru", "sr", "uk" -> firstOf(units == 1 && !teen, within(units, 2, 4) && !teen);
            case "cs", "sk" -> firstOf(count == 1, within(count, 2, 4));
            case "ga" -> firstOf(count == 1, count == 2);
            case "lt" -> firstOf(units == 1 && !teen, units >= 2 && !teen);
            case "sl" -> firstOf(tens == 1, tens == 2, within(tens, 3, 4));
            case "mk" -> firstOf(units == 1);
            case "mt" -> firstOf(count == 1, count == 0 || within(tens, 2, 10), within(tens, 11, 19));
            case "lv" -> firstOf(count == 0, units == 1 && !teen);
            case "pl" -> firstOf(count == 1, within(units, 2, 4) && !teen);
            case "cy" -> firstOf(count == 1, count == 2, count == 8 || count == 11);
            case "ro" -> firstOf(count == 1, count == 0 || within(tens, 1, 19));
            case "ar" -> firstOf(count == 0, count == 1, count == 2, within(tens, 3, 10), within(tens, 11, 99));
            default -> 0;
        };
    }

    /** The index of the first form that applies; the one after them all takes the other counts. */
    private static int firstOf(boolean... applies) {
        int index = 0;
        while (index < applies.length && !applies[index]) {
            index++;
        }
        return index;
    }

    private static boolean within(long value, int from, int to) {
        return value >= from && value <= to;
    }

    private static boolean within(double value, int from, int to) {
        return value >= from && value <= to;
    }
}
