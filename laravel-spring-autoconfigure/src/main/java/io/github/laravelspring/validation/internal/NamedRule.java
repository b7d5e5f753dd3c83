package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rule by name, with its parameters already split. */
public record NamedRule(String name, List<String> parameters) {

    /** Collections and arrays among the parameters are spread. */
    public static NamedRule of(String name, @Nullable Object... parameters) {
        return new NamedRule(
                name, Arr.flatten(parameters).stream().map(NamedRule::write).toList());
    }

    /** Reads {@code between:1,5}. Parameters are CSV, except that of a regular expression. */
    static NamedRule parse(String text) {
        int colon = text.indexOf(':');
        String name = Str.snake(Str.studly(Str.before(text, ":").strip()));
        if (colon < 0) {
            return new NamedRule(name, List.of());
        }
        String rest = text.substring(colon + 1);
        return new NamedRule(name, name.equals("regex") || name.equals("not_regex") ? List.of(rest) : splitCsv(rest));
    }

    private static String write(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return String.valueOf(value);
        }
        if (value instanceof ZonedDateTime zoned) {
            return zoned.toOffsetDateTime().toString();
        }
        return Objects.requireNonNullElseGet(InputValues.text(value), value::toString);
    }

    private static List<String> splitCsv(String text) {
        List<String> values = new ArrayList<>();
        StringBuilder value = new StringBuilder();
        boolean quoted = false;
        int index = 0;
        while (index < text.length()) {
            char character = text.charAt(index++);
            if (character == '"' && quoted && text.startsWith("\"", index)) {
                value.append(text.charAt(index++));
            } else if (character == '"' && quoted) {
                quoted = false;
            } else if (character == '"' && value.toString().isBlank()) {
                quoted = true;
                value.setLength(0);
            } else if (character == ',' && !quoted) {
                values.add(value.toString());
                value.setLength(0);
            } else {
                value.append(character);
            }
        }
        values.add(value.toString());
        return List.copyOf(values);
    }
}
