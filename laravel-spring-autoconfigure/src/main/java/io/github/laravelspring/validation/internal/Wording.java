package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Str;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the message for a failure and the names in it: the validator's own first, then the language files'. */
public final class Wording {

    /** Messages end up in sessions and logs, so a value in one is cut to this length. */
    private static final int MAX_VALUE_LENGTH = 250;

    private final MessageLines lines;
    private final Map<String, @Nullable Object> messages = new LinkedHashMap<>();
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> sections = new HashMap<>();

    public Wording(MessageLines lines) {
        this.lines = lines;
    }

    MessageLines lines() {
        return lines;
    }

    void addMessages(Map<String, ?> added) {
        messages.putAll(added);
    }

    void addAttributes(Map<String, String> added) {
        attributes.putAll(added);
    }

    /** The message before its placeholders are filled. A custom rule's own message yields to a keyed one only. */
    String template(String field, String rule, @Nullable String sizeType, @Nullable String own) {
        String message = messages.isEmpty() ? null : inline(field, rule, sizeType);
        if (message == null) {
            message = own == null ? customLine(field + "." + rule, sizeType) : own;
        }
        if (message == null) {
            message = lines.line(sizeType == null ? rule : rule + "." + sizeType);
        }
        return message == null ? Objects.requireNonNullElse(lines.line("invalid"), "validation." + rule) : message;
    }

    /** A field that a wildcard matched is shown as it is, unless it was given a name. */
    String attribute(String field, boolean matchedByWildcard) {
        Map<String, String> translated = section("attributes");
        String name = attributes.getOrDefault(field, translated.get(field));
        if (name == null) {
            name = firstMatch(attributes, field)
                    .or(() -> firstMatch(translated, field))
                    .orElse(null);
        }
        if (name != null) {
            return name;
        }
        return matchedByWildcard ? field : Str.snake(field).replace('_', ' ');
    }

    String value(String field, @Nullable Object value) {
        String text = value instanceof Boolean ? value.toString() : InputValues.text(value);
        if (value == null || text == null) {
            return value == null ? "empty" : "array";
        }
        String shown = Str.limit(text, MAX_VALUE_LENGTH);
        return section("values").getOrDefault(field + "." + shown, shown);
    }

    private @Nullable String inline(String field, String rule, @Nullable String sizeType) {
        for (String key : List.of(field + "." + rule, rule, field)) {
            Object message = firstMatch(messages, key).orElse(null);
            if (message instanceof Map<?, ?> byRule && byRule.containsKey(rule)) {
                message = byRule.get(rule);
            }
            if (message instanceof Map<?, ?> byType) {
                message = sizeType == null ? null : byType.get(sizeType);
            }
            if (message != null) {
                return message.toString();
            }
        }
        return null;
    }

    private @Nullable String customLine(String key, @Nullable String sizeType) {
        Map<String, String> custom = section("custom");
        if (custom.isEmpty()) {
            return null;
        }
        for (String candidate : sizeType == null ? List.of(key) : List.of(key + "." + sizeType, key)) {
            String pattern = custom.containsKey(candidate)
                    ? candidate
                    : FluentList.make(custom.keySet()).first(known -> Str.is(known, candidate));
            if (pattern != null) {
                return custom.get(pattern);
            }
        }
        return null;
    }

    private Map<String, String> section(String name) {
        return sections.computeIfAbsent(name, lines::section);
    }

    /** The first entry whose key is the wanted one, where a {@code *} stands for text without dots. */
    private static <V> Optional<V> firstMatch(Map<String, V> entries, String wanted) {
        for (Map.Entry<String, V> entry : entries.entrySet()) {
            String key = entry.getKey();
            if (key.equals(wanted)
                    || (key.contains("*")
                            && Str.is(key, wanted)
                            && Str.substrCount(key, ".") == Str.substrCount(wanted, "."))) {
                return Optional.ofNullable(entry.getValue());
            }
        }
        return Optional.empty();
    }
}
