package com.example.helpdesk.rules;

import static io.github.laravelspring.Helpers.__;

import io.github.laravelspring.validation.RuleContext;
import io.github.laravelspring.validation.ValidationRule;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Keeps payment card numbers out of tickets, which every agent can read. */
public class NoCardNumber implements ValidationRule {

    private static final Pattern DIGITS = Pattern.compile("(?<!\\d)\\d(?:[ -]?\\d){14,15}(?!\\d)");

    @Override
    public void validate(String attribute, Object value, RuleContext context) {
        if (value instanceof String text
                && DIGITS.matcher(text).results().map(MatchResult::group).anyMatch(NoCardNumber::passesLuhn)) {
            context.fail(__("Please leave card numbers out of the :attribute."));
        }
    }

    private static boolean passesLuhn(String number) {
        String digits = number.replaceAll("\\D", "");
        int sum = 0;
        for (int place = 0; place < digits.length(); place++) {
            int value = (digits.charAt(digits.length() - 1 - place) - '0') * (place % 2 + 1);
            sum += value / 10 + value % 10;
        }
        return sum % 10 == 0;
    }
}
