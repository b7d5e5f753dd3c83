package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value against listed values, other fields, and the other items of its array. */
final class ComparisonRules {

    private ComparisonRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.add("in", ComparisonRules::in);
        rules.add("not_in", parameters -> in(parameters).negate());
        rules.add("contains", parameters -> contains(parameters, true));
        rules.add("doesnt_contain", parameters -> contains(parameters, false));
        rules.add("same", parameters -> same(parameters.field(0)));
        rules.add(
                "confirmed",
                parameters -> parameters.size() > 0 ? same(parameters.field(0)) : ComparisonRules::isConfirmed);
        rules.add("different", ComparisonRules::different);
        rules.add("in_array", ComparisonRules::inArray);
        rules.add("distinct", parameters -> new Distinct(parameters.options("strict", "ignore_case")));
    }

    private static Check in(Parameters parameters) {
        Set<String> texts = Set.copyOf(parameters.all());
        Set<Object> loose = texts.stream().map(ComparisonRules::looseKey).collect(Collectors.toSet());
        Check check = field -> {
            Object value = field.value();
            if (field.steps().isArray() && PhpArrays.isArray(value)) {
                return PhpArrays.values(value).stream()
                        .map(InputValues::text)
                        .allMatch(text -> text != null && texts.contains(text));
            }
            String text = InputValues.text(value);
            return text != null && (texts.contains(text) || loose.contains(looseKey(text)));
        };
        return check.with("values", field -> field.showAll(field.path(), parameters.all()));
    }

    private static Check contains(Parameters parameters, boolean wanted) {
        List<String> values = parameters.from(0);
        return Check.value(value -> {
                    Set<Object> items = PhpArrays.values(value).stream()
                            .map(ComparisonRules::looseKey)
                            .collect(Collectors.toSet());
                    return PhpArrays.isArray(value)
                            && values.stream().allMatch(listed -> items.contains(looseKey(listed)) == wanted);
                })
                .with("values", field -> field.showAll(field.path(), values));
    }

    private static Check same(FieldPath other) {
        return Check.of(field -> isSame(field.value(), field.valueOf(other)))
                .with("other", field -> field.nameOf(other));
    }

    private static boolean isConfirmed(Field field) {
        FieldPath path = field.path();
        Object container = path.parent().lookup(field.run().data());
        Object confirmation = FieldPath.child(container, path.last().text() + "_confirmation");
        if (confirmation == Members.MISSING) {
            confirmation = FieldPath.child(container, path.last().text() + "Confirmation");
        }
        return isSame(field.value(), confirmation == Members.MISSING ? null : InputValues.normalize(confirmation));
    }

    private static Check different(Parameters parameters) {
        List<FieldPath> others = parameters.fields();
        return Check.of(field -> !InputValues.isTooDeep(field.value())
                        && others.stream()
                                .noneMatch(other -> field.has(other) && isSame(field.value(), field.valueOf(other))))
                .with("other", field -> field.nameOf(others.get(0)));
    }

    private static boolean isSame(@Nullable Object value, @Nullable Object other) {
        return !InputValues.isTooDeep(value) && PhpValues.strictEquals(value, other);
    }

    private static Check inArray(Parameters parameters) {
        FieldPath source = parameters.field(0);
        Check check = field -> field.run()
                .remember(List.of("in_array", source), () -> keysAt(source, field))
                .contains(looseKey(field.value()));
        return check.with("other", field -> field.run().displayName(source));
    }

    private static Set<Object> keysAt(FieldPath source, Field field) {
        Set<Object> keys = new HashSet<>();
        source.expand(field.run().data(), (wildcardKeys, value) -> {
            if (value != Members.MISSING) {
                keys.add(looseKey(InputValues.normalize(value)));
            }
        });
        return keys;
    }

    /**
     * A string that is equal for values that PHP's {@code ==} finds equal, such as 1, "1.0" and true. Strings keep
     * hash tables fast even when input is crafted to collide. An array or object equals only itself.
     */
    private static Object looseKey(@Nullable Object value) {
        BigDecimal number = InputValues.number(value instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : value);
        if (number != null) {
            return number.stripTrailingZeros().toString();
        }
        String text = InputValues.text(value);
        if (text != null) {
            return text;
        }
        return value == null || PhpArrays.isArray(value) ? new Object() : value;
    }

    /** Counts the values under the field's wildcard once, so that each field costs one lookup. */
    private record Distinct(Set<String> options) implements Check {

        @Override
        public boolean passes(Field field) {
            Set<Object> repeated = field.run().remember(List.of(this, field.pattern()), () -> repeatedIn(field));
            return repeated.isEmpty() || !repeated.contains(keyOf(field.value()));
        }

        private Set<Object> repeatedIn(Field field) {
            Set<Object> seen = new HashSet<>();
            Set<Object> repeated = new HashSet<>();
            field.pattern().expand(field.run().data(), (keys, value) -> {
                Object key = keyOf(InputValues.normalize(value));
                if (value != Members.MISSING && !seen.add(key)) {
                    repeated.add(key);
                }
            });
            return repeated;
        }

        private Object keyOf(@Nullable Object value) {
            String text = InputValues.text(value);
            if (text == null || options.isEmpty()) {
                return looseKey(value);
            }
            if (options.contains("ignore_case")) {
                return Str.lower(Str.upper(text));
            }
            String type = value == null
                    ? "null"
                    : PhpValues.isInteger(value) ? "integer" : value.getClass().getName();
            return type + ":" + text;
        }
    }
}
