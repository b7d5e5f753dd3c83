package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What kind of value a field holds, and which keys an array has. */
final class TypeRules {

    private TypeRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.addPlain("string", Check.string(text -> true));
        rules.add("boolean", parameters -> type(parameters, TypeRules::isBoolean, Boolean.class::isInstance));
        rules.add(
                "integer",
                parameters -> type(parameters, value -> InputValues.integer(value) != null, PhpValues::isInteger));
        rules.add(
                "numeric",
                parameters -> type(parameters, value -> InputValues.number(value) != null, Number.class::isInstance));
        rules.addPlain("json", Check.text(InputValues::text, Str::isJson));
        rules.addPlain("list", Check.value(PhpArrays::isList));
        rules.add("array", TypeRules::array);
        rules.add("required_array_keys", parameters -> keys(parameters, true));
        rules.add("in_array_keys", parameters -> keys(parameters, false));
    }

    private static Check type(
            Parameters parameters, Predicate<@Nullable Object> lenient, Predicate<@Nullable Object> strict) {
        return Check.value(parameters.options("strict").isEmpty() ? lenient : strict.and(lenient));
    }

    private static boolean isBoolean(@Nullable Object value) {
        boolean eligible = value instanceof String || PhpValues.isInteger(value);
        return value instanceof Boolean || (eligible && List.of("0", "1").contains(String.valueOf(value)));
    }

    private static Check array(Parameters parameters) {
        Set<String> allowed = Set.copyOf(parameters.all());
        return Check.value(value -> PhpArrays.isArray(value)
                && (allowed.isEmpty()
                        || allowed.containsAll(PhpArrays.toMap(value).keySet())));
    }

    private static Check keys(Parameters parameters, boolean needsAll) {
        List<String> keys = parameters.from(0);
        return Check.value(value -> {
                    long found = keys.stream()
                            .filter(key -> PhpArrays.isArray(value) && PhpArrays.lookup(value, key) != Members.MISSING)
                            .count();
                    return needsAll ? found == keys.size() : found > 0;
                })
                .with("values", field -> field.showAll(field.path(), keys));
    }
}
