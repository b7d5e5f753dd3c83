package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A rule's parameters. Each reader refuses what is wrong with an {@link IllegalArgumentException} that says why. */
record Parameters(List<String> all) {

    int size() {
        return all.size();
    }

    String get(int index) {
        if (index >= all.size() || (all.size() == 1 && all.get(0).isEmpty())) {
            throw new IllegalArgumentException(
                    "needs at least " + (index + 1) + " " + Str.plural("parameter", index + 1));
        }
        return all.get(index);
    }

    /** One or more parameters. */
    List<String> from(int index) {
        get(index);
        return all.subList(index, all.size());
    }

    FieldPath field(int index) {
        return FieldPath.parse(get(index));
    }

    List<FieldPath> fields() {
        return from(0).stream().map(FieldPath::parse).toList();
    }

    BigDecimal number(int index) {
        BigDecimal number = InputValues.number(get(index));
        if (number == null) {
            throw new IllegalArgumentException("needs a number, not '" + get(index) + "'");
        }
        return number;
    }

    int count(int index) {
        return number(index).intValue();
    }

    /** The options that were given, all of which must be known. */
    Set<String> options(String... known) {
        List<String> allowed = List.of(known);
        Set<String> given = all.stream()
                .map(String::strip)
                .filter(option -> !option.isEmpty())
                .collect(Collectors.toSet());
        for (String option : given) {
            if (!allowed.contains(option)) {
                throw new IllegalArgumentException(
                        allowed.isEmpty() ? "takes no parameter" : "takes only " + allowed + ", not '" + option + "'");
            }
        }
        return given;
    }
}
