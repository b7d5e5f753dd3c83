package io.github.laravelspring.session.internal;

import io.github.laravelspring.support.internal.PhpArrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Validation errors as Laravel keeps them in a session, so that a form of one application can be sent to the other.
 * On our side they are a map of bags, each of which maps fields to their messages.
 */
final class LaravelErrorBags {

    static final String KEY = "errors";

    private static final String BAGS_START = "O:31:\"Illuminate\\Support\\ViewErrorBag\":";
    private static final String BAG_START = "O:29:\"Illuminate\\Support\\MessageBag\":";
    private static final String PROTECTED = "\0*\0";
    private static final String FORMAT = ":message";

    private LaravelErrorBags() {}

    static boolean isSerialized(String serialized) {
        return serialized.startsWith(BAGS_START);
    }

    static Map<String, @Nullable Object> unserialize(String serialized) {
        Map<String, @Nullable Object> bags = new LinkedHashMap<>();
        SerializedText.members(property(serialized, "bags"))
                .forEach((name, bag) -> bags.put(name, SerializedText.read(property(bag, "messages"))));
        return bags;
    }

    static String serialize(Map<?, ?> bags) {
        Map<String, String> objects = new LinkedHashMap<>();
        bags.forEach((name, messages) -> objects.put(name.toString(), serializeBag(messages)));
        return BAGS_START + SerializedText.join(Map.of(PROTECTED + "bags", "a:" + SerializedText.join(objects)));
    }

    static Map<String, @Nullable Object> fromJson(Map<?, ?> bags) {
        return mapBags(
                bags,
                bag -> bag instanceof Map<?, ?> parts && parts.containsKey("format") ? parts.get("messages") : bag);
    }

    static Map<String, @Nullable Object> toJson(Map<?, ?> bags) {
        return mapBags(bags, messages -> Map.of("format", FORMAT, "messages", PhpArrays.toMap(messages)));
    }

    /** Whether a session's entry holds errors, and not something else that the application calls so. */
    static boolean holdsBags(String key, Map<?, ?> value) {
        return key.equals(KEY) && value.values().stream().allMatch(PhpArrays::isArray);
    }

    private static Map<String, @Nullable Object> mapBags(Map<?, ?> bags, UnaryOperator<@Nullable Object> change) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>();
        bags.forEach((name, bag) -> changed.put(name.toString(), change.apply(bag)));
        return changed;
    }

    private static String serializeBag(@Nullable Object messages) {
        return BAG_START
                + SerializedText.join(Map.of(
                        PROTECTED + "messages",
                        SerializedText.write(messages),
                        PROTECTED + "format",
                        SerializedText.write(FORMAT)));
    }

    private static String property(String object, String name) {
        return SerializedText.members(object).getOrDefault(PROTECTED + name, "a:0:{}");
    }
}
