package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import jakarta.validation.ConstraintViolation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rule that says the same as a standard Jakarta constraint, whose own message does not name the field. */
final class StandardConstraints {

    private static final String PREFIX = "{jakarta.validation.constraints.";

    private StandardConstraints() {}

    /** Null for a constraint with a message of its own, or with no counterpart. */
    static @Nullable Equivalent equivalentOf(ConstraintViolation<?> violation) {
        if (!violation.getMessageTemplate().startsWith(PREFIX)) {
            return null;
        }
        Map<String, Object> attributes = violation.getConstraintDescriptor().getAttributes();
        String value = String.valueOf(attributes.get("value"));
        boolean exclusive = Boolean.FALSE.equals(attributes.get("inclusive"));
        return switch (Str.betweenFirst(violation.getMessageTemplate(), PREFIX, ".")) {
            case "NotNull", "NotBlank", "NotEmpty" -> plain("required");
            case "Null" -> plain("prohibited");
            case "Email" -> plain("email");
            case "Pattern" -> plain("regex");
            case "AssertTrue" -> plain("accepted");
            case "AssertFalse" -> plain("declined");
            case "Size" -> size(attributes, violation.getInvalidValue());
            case "Min", "DecimalMin" -> limit(exclusive ? "gt" : "min", value);
            case "Max", "DecimalMax" -> limit(exclusive ? "lt" : "max", value);
            case "Positive" -> limit("gt", "0");
            case "PositiveOrZero" -> limit("min", "0");
            case "Negative" -> limit("lt", "0");
            case "NegativeOrZero" -> limit("max", "0");
            case "Past", "PastOrPresent" -> plain("past");
            case "Future", "FutureOrPresent" -> plain("future");
            default -> null;
        };
    }

    private static Equivalent size(Map<String, Object> attributes, @Nullable Object invalid) {
        String min = String.valueOf(attributes.get("min"));
        String max = String.valueOf(attributes.get("max"));
        String rule = "between";
        if (min.equals(max)) {
            rule = "size";
        } else if (min.equals("0")) {
            rule = "max";
        } else if (max.equals(Integer.toString(Integer.MAX_VALUE))) {
            rule = "min";
        }
        return new Equivalent(
                rule,
                invalid instanceof CharSequence ? "string" : "array",
                Map.of("min", min, "max", max, "size", min));
    }

    private static Equivalent plain(String rule) {
        return new Equivalent(rule, null, Map.of());
    }

    private static Equivalent limit(String rule, String value) {
        return new Equivalent(rule, "numeric", Map.of(rule, value, "value", value));
    }

    record Equivalent(String name, @Nullable String sizeType, Map<String, String> placeholders) {}
}
