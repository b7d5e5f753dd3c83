package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The characters, ends and patterns of text. */
final class TextRules {

    private TextRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.add("alpha", parameters -> Check.string(madeOf(parameters, character -> isLetter(character))));
        rules.add(
                "alpha_num",
                parameters -> Check.text(InputValues::textOrNumber, madeOf(parameters, TextRules::isLetterOrNumber)));
        rules.add(
                "alpha_dash",
                parameters -> Check.text(
                        InputValues::textOrNumber,
                        madeOf(
                                parameters,
                                character -> isLetterOrNumber(character) || character == '-' || character == '_')));
        rules.addPlain("ascii", Check.text(InputValues::text, Str::isAscii));
        rules.addPlain("lowercase", Check.string(text -> Str.lower(text).equals(text)));
        rules.addPlain("uppercase", Check.string(text -> Str.upper(text).equals(text)));
        rules.add("starts_with", parameters -> ends(parameters, Str::startsWith, true));
        rules.add("ends_with", parameters -> ends(parameters, Str::endsWith, true));
        rules.add("doesnt_start_with", parameters -> ends(parameters, Str::startsWith, false));
        rules.add("doesnt_end_with", parameters -> ends(parameters, Str::endsWith, false));
        rules.add("regex", parameters -> finding(PcreTranslator.compile(parameters.get(0)), true));
        rules.add("not_regex", parameters -> finding(PcreTranslator.compile(parameters.get(0)), false));
    }

    /** Text on which the search gives up fails, whichever answer was wanted. */
    static Check finding(BoundedPattern pattern, boolean wanted) {
        return Check.text(
                InputValues::textOrNumber,
                text -> pattern.find(text).filter(found -> found == wanted).isPresent());
    }

    private static Check ends(Parameters parameters, BiPredicate<String, List<String>> test, boolean wanted) {
        List<String> values = parameters.from(0);
        return Check.text(InputValues::text, text -> test.test(text, values) == wanted)
                .with("values", field -> field.showAll(field.path(), values));
    }

    private static Predicate<String> madeOf(Parameters parameters, IntPredicate allowed) {
        int highest = parameters.options("ascii").isEmpty() ? Character.MAX_CODE_POINT : 127;
        return text -> {
            for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
                int character = text.codePointAt(index);
                if (character > highest || !allowed.test(character)) {
                    return false;
                }
            }
            return true;
        };
    }

    /** A letter, or a mark such as an accent. */
    private static boolean isLetter(int character) {
        return switch (Character.getType(character)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> true;
            default -> Character.isLetter(character);
        };
    }

    private static boolean isLetterOrNumber(int character) {
        return switch (Character.getType(character)) {
            case Character.DECIMAL_DIGIT_NUMBER, Character.LETTER_NUMBER, Character.OTHER_NUMBER -> true;
            default -> isLetter(character);
        };
    }
}
