package io.github.laravelspring.pagination;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a paginator's links.
 *
 * @param url null for a gap, or for a step that cannot be taken
 * @param label HTML
 */
public record PageLink(@Nullable String url, String label, boolean active) {

    Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("url", url);
        fields.put("label", label);
        fields.put("active", active);
        return fields;
    }
}
