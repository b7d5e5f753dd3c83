package io.github.laravelspring.validation.internal;

import java.util.HashMap;
import java.util.Map;

/** The fields that {@code exclude} rules have dropped, as a tree. */
final class Exclusions {

    static final Exclusions NONE = new Exclusions();

    private final Map<String, Exclusions> children = new HashMap<>();
    private boolean excluded;

    void add(FieldPath path) {
        Exclusions node = this;
        for (FieldPath.Segment segment : path.segments()) {
            node = node.children.computeIfAbsent(segment.text(), absent -> new Exclusions());
        }
        node.excluded = true;
    }

    /** Whether the field, or one that contains it, is excluded. */
    boolean covers(FieldPath path) {
        Exclusions node = this;
        for (FieldPath.Segment segment : path.segments()) {
            node = node.below(segment.text());
            if (node.excluded) {
                return true;
            }
        }
        return false;
    }

    Exclusions below(String key) {
        return children.isEmpty() ? NONE : children.getOrDefault(key, NONE);
    }

    boolean isExcluded() {
        return excluded;
    }

    boolean isEmpty() {
        return children.isEmpty();
    }
}
