package io.github.laravelspring.console.tinker;

import io.github.laravelspring.support.internal.DynamicAttributes;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Shows the values whose own text says too little: models, which get their JSON beside it. */
final class TinkerValues {

    private static final int MAX_ITEMS = 100;

    private TinkerValues() {}

    static Optional<String> describe(@Nullable Object value) {
        if (value instanceof Collection<?> items
                && !items.isEmpty()
                && items.stream().allMatch(TinkerValues::hasAttributes)) {
            String more = items.size() > MAX_ITEMS ? "\n  and " + (items.size() - MAX_ITEMS) + " more" : "";
            return Optional.of(items.stream()
                    .limit(MAX_ITEMS)
                    .map(TinkerValues::withJson)
                    .collect(Collectors.joining("\n  ", "[\n  ", more + "\n]")));
        }
        return Optional.ofNullable(value).filter(TinkerValues::hasAttributes).map(TinkerValues::withJson);
    }

    private static boolean hasAttributes(@Nullable Object value) {
        return value instanceof DynamicAttributes;
    }

    private static String withJson(Object value) {
        return value + " " + JsonMapper.shared().writeValueAsString(value);
    }
}
