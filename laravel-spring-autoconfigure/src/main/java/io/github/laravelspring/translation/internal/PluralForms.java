package io.github.laravelspring.translation.internal;

import io.github.laravelspring.support.internal.PhpValues;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks one of the forms in {@code one|many} or {@code {0} none|[1,9] some|[10,*] many}. */
final class PluralForms {

    private static final Pattern CONDITION = Pattern.compile("[{\\[]([^\\[\\]{}]*)[}\\]]");

    private PluralForms() {}

    static String choose(String line, double count, String locale) {
        List<String> forms = new ArrayList<>();
        for (String segment : line.split("\\|", -1)) {
            Matcher condition = CONDITION.matcher(segment);
            boolean conditional = condition.lookingAt();
            String form = conditional ? segment.substring(condition.end()) : segment;
            if (conditional && holds(condition.group(1), count)) {
                return form.trim();
            }
            forms.add(form);
        }
        int index = PluralRules.formOf(locale, count);
        return forms.get(index < forms.size() ? index : 0);
    }

    private static boolean holds(String condition, double count) {
        int comma = condition.indexOf(',');
        if (comma < 0) {
            return PhpValues.looseEquals(condition, count);
        }
        String from = condition.substring(0, comma).trim();
        String to = condition.substring(comma + 1).trim();
        return (from.equals("*") || PhpValues.compare(count, from) >= 0)
                && (to.equals("*") || PhpValues.compare(count, to) <= 0);
    }
}
