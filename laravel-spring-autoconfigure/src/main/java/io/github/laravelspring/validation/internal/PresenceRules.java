package io.github.laravelspring.validation.internal;

import static io.github.laravelspring.validation.internal.RuleKind.EXCLUSION;
import static io.github.laravelspring.validation.internal.RuleKind.IMPLICIT;
import static io.github.laravelspring.validation.internal.RuleKind.MARKER;

import io.github.laravelspring.support.internal.PhpValues;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Whether a field must, may or must not be there. Most of these are a condition joined to a requirement. */
final class PresenceRules {

    private static final Check ALWAYS = field -> true;
    private static final Check FILLED = Field::isFilled;
    private static final Check PRESENT = Field::isPresent;
    private static final Check EMPTY = FILLED.negate();
    private static final Check MISSING = PRESENT.negate();
    private static final Check ACCEPTED = Check.value(InputValues::isAccepted);
    private static final Check DECLINED = Check.value(InputValues::isDeclined);

    private PresenceRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.addPlain("bail", MARKER, ALWAYS);
        rules.addPlain("nullable", MARKER, ALWAYS);
        rules.addPlain("sometimes", MARKER, ALWAYS);
        rules.addPlain("filled", IMPLICIT, PRESENT.implies(FILLED));

        rules.addPlain("accepted", IMPLICIT, ACCEPTED);
        rules.add("accepted_if", IMPLICIT, parameters -> otherIs(parameters).implies(ACCEPTED));
        rules.addPlain("declined", IMPLICIT, DECLINED);
        rules.add("declined_if", IMPLICIT, parameters -> otherIs(parameters).implies(DECLINED));

        addRequired(rules);
        addPresentAndMissing(rules);
        addProhibited(rules);

        rules.addPlain("exclude", EXCLUSION, ALWAYS);
        rules.add("exclude_if", EXCLUSION, PresenceRules::otherIsPresentAs);
        rules.add("exclude_unless", EXCLUSION, PresenceRules::otherIsNot);
        rules.add("exclude_with", EXCLUSION, parameters -> any(parameters, Field::has));
        rules.add(
                "exclude_without",
                EXCLUSION,
                parameters -> all(parameters, PresenceRules::isFilled).negate());
    }

    private static void addRequired(RuleCatalogue rules) {
        BiPredicate<Field, FieldPath> filled = PresenceRules::isFilled;
        rules.addPlain("required", IMPLICIT, FILLED);
        rules.add(
                "required_if",
                IMPLICIT,
                parameters -> otherIsPresentAs(parameters).implies(FILLED));
        rules.add(
                "required_unless",
                IMPLICIT,
                parameters -> otherIsNot(parameters).implies(FILLED));
        rules.add(
                "required_if_accepted",
                IMPLICIT,
                parameters -> other(parameters, InputValues::isAccepted).implies(FILLED));
        rules.add(
                "required_if_declined",
                IMPLICIT,
                parameters -> other(parameters, InputValues::isDeclined).implies(FILLED));
        rules.add(
                "required_with", IMPLICIT, parameters -> any(parameters, filled).implies(FILLED));
        rules.add(
                "required_with_all",
                IMPLICIT,
                parameters -> all(parameters, filled).implies(FILLED));
        rules.add(
                "required_without",
                IMPLICIT,
                parameters -> all(parameters, filled).negate().implies(FILLED));
        rules.add(
                "required_without_all",
                IMPLICIT,
                parameters -> any(parameters, filled).negate().implies(FILLED));
    }

    private static void addPresentAndMissing(RuleCatalogue rules) {
        rules.addPlain("present", IMPLICIT, PRESENT);
        rules.add("present_if", IMPLICIT, parameters -> otherIs(parameters).implies(PRESENT));
        rules.add(
                "present_unless", IMPLICIT, parameters -> otherIsNot(parameters).implies(PRESENT));
        rules.add(
                "present_with",
                IMPLICIT,
                parameters -> any(parameters, Field::has).implies(PRESENT));
        rules.add(
                "present_with_all",
                IMPLICIT,
                parameters -> all(parameters, Field::has).implies(PRESENT));

        rules.addPlain("missing", IMPLICIT, MISSING);
        rules.add("missing_if", IMPLICIT, parameters -> otherIs(parameters).implies(MISSING));
        rules.add(
                "missing_unless", IMPLICIT, parameters -> otherIsNot(parameters).implies(MISSING));
        rules.add(
                "missing_with",
                IMPLICIT,
                parameters -> any(parameters, Field::has).implies(MISSING));
        rules.add(
                "missing_with_all",
                IMPLICIT,
                parameters -> all(parameters, Field::has).implies(MISSING));
    }

    private static void addProhibited(RuleCatalogue rules) {
        rules.addPlain("prohibited", EMPTY);
        rules.add("prohibited_if", parameters -> otherIs(parameters).implies(EMPTY));
        rules.add("prohibited_unless", parameters -> otherIsNot(parameters).implies(EMPTY));
        rules.add(
                "prohibited_if_accepted",
                parameters -> other(parameters, InputValues::isAccepted).implies(EMPTY));
        rules.add(
                "prohibited_if_declined",
                parameters -> other(parameters, InputValues::isDeclined).implies(EMPTY));
        rules.add(
                "prohibits",
                parameters -> any(parameters, PresenceRules::isFilled)
                        .implies(EMPTY)
                        .with("other", field -> field.namesOf(parameters.fields())));
    }

    private static Check other(Parameters parameters, Predicate<@Nullable Object> test) {
        FieldPath other = parameters.field(0);
        return Check.of(field -> test.test(field.valueOf(other))).with("other", field -> field.nameOf(other));
    }

    private static Check otherIs(Parameters parameters) {
        FieldPath other = parameters.field(0);
        List<String> values = parameters.from(1);
        return Check.of(field -> isAmong(values, field, other))
                .with("other", field -> field.nameOf(other))
                .with("value", field -> field.show(other, field.valueOf(other)));
    }

    /** Unlike {@link #otherIs}, this does not take an absent field for a null one. */
    private static Check otherIsPresentAs(Parameters parameters) {
        FieldPath other = parameters.field(0);
        return otherIs(parameters).implies(field -> !field.has(other)).negate();
    }

    private static Check otherIsNot(Parameters parameters) {
        FieldPath other = parameters.field(0);
        return otherIs(parameters)
                .negate()
                .with("value", field -> field.show(other, parameters.get(1)))
                .with("values", field -> field.showAll(other, parameters.from(1)));
    }

    private static boolean isAmong(List<String> values, Field field, FieldPath other) {
        Object actual = field.valueOf(other);
        if (actual == null) {
            return values.stream().anyMatch("null"::equalsIgnoreCase);
        }
        if (actual instanceof Boolean) {
            return values.contains(actual.toString());
        }
        for (String value : values) {
            boolean asBoolean = (value.equals("true") || value.equals("false"))
                    && field.run().stepsAt(field.resolve(other)).stream().anyMatch(steps -> steps.has("boolean"));
            if (PhpValues.looseEquals(actual, asBoolean ? Boolean.valueOf(value) : value)
                    || (actual instanceof Enum<?> && value.equals(InputValues.text(actual)))) {
                return true;
            }
        }
        return false;
    }

    private static Check any(Parameters parameters, BiPredicate<Field, FieldPath> test) {
        List<FieldPath> others = parameters.fields();
        return Check.of(field -> others.stream().anyMatch(other -> test.test(field, other)))
                .with("values", field -> field.namesOf(others));
    }

    private static Check all(Parameters parameters, BiPredicate<Field, FieldPath> test) {
        return any(parameters, test.negate()).negate();
    }

    private static boolean isFilled(Field field, FieldPath other) {
        return InputValues.isFilled(field.valueOf(other));
    }
}
