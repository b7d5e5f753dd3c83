package io.github.laravelspring.validation.internal;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.validation.BreachedPasswords;
import io.github.laravelspring.validation.CurrentPasswordCheck;
import io.github.laravelspring.validation.Password;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The parts of {@link Password}, and {@code current_password}. */
final class PasswordRules {

    private PasswordRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.addPlain("password.letters", containing("\\pL"));
        rules.addPlain("password.mixed", containing("\\p{Ll}", "\\p{Lu}"));
        rules.addPlain("password.numbers", containing("\\pN"));
        rules.addPlain("password.symbols", containing("[\\pZ\\pS\\pP]"));
        rules.add("password.uncompromised", RuleKind.LOOKUP, parameters -> {
            int threshold = parameters.count(0);
            return field -> field.value() instanceof String password
                    && field.run().application().make(BreachedPasswords.class).timesSeen(password) <= threshold;
        });
        rules.add("current_password", parameters -> {
            String guard = parameters.size() == 0 ? null : parameters.get(0);
            return field -> field.value() instanceof String password
                    && currentPassword(field).matches(password, guard);
        });
    }

    /** What is not a string has failed the {@code string} rule already, and gets no further messages. */
    private static Check containing(String... characterClasses) {
        List<Pattern> patterns =
                Arrays.stream(characterClasses).map(Pattern::compile).toList();
        return field -> !(field.value() instanceof String password)
                || patterns.stream()
                        .allMatch(pattern -> pattern.matcher(password).find());
    }

    private static CurrentPasswordCheck currentPassword(Field field) {
        return field.run()
                .application()
                .find(CurrentPasswordCheck.class)
                .orElseThrow(() -> new MisconfigurationException(
                        "The rule current_password needs to know who is signed in.",
                        "Enable laravel.auth, or declare a CurrentPasswordCheck bean."));
    }
}
