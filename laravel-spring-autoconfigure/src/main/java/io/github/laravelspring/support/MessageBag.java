package io.github.laravelspring.support;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * Messages by key, in the order in which they were added. A key that is read may hold {@code *} wildcards, and a
 * format may hold {@code :message} and {@code :key}. Not thread-safe.
 */
public final class MessageBag implements Serializable {

    private static final long serialVersionUID = 1;

    private final Map<String, List<String>> messages = new LinkedHashMap<>();

    public MessageBag() {}

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public MessageBag(Map<String, ? extends Collection<String>> messages) {
        messages.forEach((key, texts) -> texts.forEach(text -> add(key, text)));
    }

    /** A bag from a map whose values are each one message or a collection of them. */
    public static MessageBag of(Map<String, ?> messages) {
        MessageBag bag = new MessageBag();
        messages.forEach((key, texts) -> Arr.wrap(texts).forEach(text -> bag.add(key, String.valueOf(text))));
        return bag;
    }

    /** Adds the message, unless the key has it already. */
    public MessageBag add(String key, String message) {
        List<String> texts = messages.computeIfAbsent(key, absent -> new ArrayList<>(2));
        if (!texts.contains(message)) {
            texts.add(message);
        }
        return this;
    }

    public MessageBag addIf(boolean condition, String key, String message) {
        return condition ? add(key, message) : this;
    }

    public MessageBag merge(MessageBag other) {
        other.messages().forEach((key, texts) -> texts.forEach(text -> add(key, text)));
        return this;
    }

    public MessageBag forget(String key) {
        messages.remove(key);
        return this;
    }

    /** Whether every one of the keys has a message; with no key, whether the bag has any. */
    public boolean has(String... keys) {
        return any() && Arrays.stream(keys).allMatch(this::hasKey);
    }

    public boolean hasAny(String... keys) {
        return Arrays.stream(keys).anyMatch(this::hasKey);
    }

    public boolean missing(String... keys) {
        return !hasAny(keys);
    }

    /** The first message, or an empty string. */
    public String first() {
        return any() ? messages.values().iterator().next().get(0) : "";
    }

    /** The key's first message, or an empty string. */
    public String first(String key) {
        return first(key, ":message");
    }

    public String first(String key, String format) {
        List<String> texts = get(key, format);
        return texts.isEmpty() ? "" : texts.get(0);
    }

    public List<String> get(String key) {
        return get(key, ":message");
    }

    public List<String> get(String key, String format) {
        return formatted(matching(key), format);
    }

    /** The messages of the keys that match, by key. */
    public Map<String, List<String>> matching(String pattern) {
        List<String> exact = messages.get(pattern);
        if (exact != null) {
            return Map.of(pattern, List.copyOf(exact));
        }
        Map<String, List<String>> matches = new LinkedHashMap<>();
        if (pattern.contains("*")) {
            messages.forEach((key, texts) -> {
                if (Str.is(pattern, key)) {
                    matches.put(key, List.copyOf(texts));
                }
            });
        }
        return Collections.unmodifiableMap(matches);
    }

    public List<String> all() {
        return all(":message");
    }

    public List<String> all(String format) {
        return formatted(messages, format);
    }

    public List<String> unique() {
        return all().stream().distinct().toList();
    }

    public List<String> keys() {
        return List.copyOf(messages.keySet());
    }

    /** A copy of the messages by key, which is also the bag's JSON form. */
    @JsonValue
    public Map<String, List<String>> messages() {
        Map<String, List<String>> copy = new LinkedHashMap<>();
        messages.forEach((key, texts) -> copy.put(key, new ArrayList<>(texts)));
        return copy;
    }

    public boolean any() {
        return !messages.isEmpty();
    }

    public boolean isEmpty() {
        return messages.isEmpty();
    }

    public boolean isNotEmpty() {
        return any();
    }

    /** The number of messages, not of keys. */
    public int count() {
        return messages.values().stream().mapToInt(List::size).sum();
    }

    public String toJson() {
        return JsonMapper.shared().writeValueAsString(messages);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MessageBag bag && messages.equals(bag.messages);
    }

    @Override
    public int hashCode() {
        return messages.hashCode();
    }

    @Override
    public String toString() {
        return toJson();
    }

    private boolean hasKey(String key) {
        return !matching(key).isEmpty();
    }

    private static List<String> formatted(Map<String, List<String>> messages, String format) {
        List<String> lines = new ArrayList<>();
        messages.forEach((key, texts) -> {
            for (String text : texts) {
                lines.add(format.equals(":message") ? text : Str.swap(Map.of(":message", text, ":key", key), format));
            }
        });
        return Collections.unmodifiableList(lines);
    }
}
