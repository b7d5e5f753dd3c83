package io.github.laravelspring.validation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link ValidationRule} can see and do, for one field. */
public interface RuleContext {

    /** Fails the field. The message may hold {@code :attribute}, {@code :input}, {@code :index} and {@code :position}. */
    Failure fail(String message);

    /** Fails the field with the line {@code validation.<rule>}, by the rule's name or its class's name in snake case. */
    Failure fail();

    /** All of the input. */
    Fluent data();

    /** What follows the colon, for a rule that has a name from {@link Validator#extend}. */
    List<String> parameters();

    Validator validator();

    /** A failure that has been recorded, whose message can still be completed. */
    interface Failure {

        /** Fills a placeholder. */
        Failure with(String placeholder, Object value);

        /** Takes the message as a translation key. */
        default Failure translate() {
            return translate(Map.of(), null);
        }

        default Failure translate(Map<String, ?> replacements) {
            return translate(replacements, null);
        }

        Failure translate(Map<String, ?> replacements, @Nullable String locale);
    }
}
