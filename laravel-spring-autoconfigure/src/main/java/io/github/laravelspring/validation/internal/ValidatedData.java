package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.validation.internal.Plan.Node;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Selects from the input what had rules. The input itself is never changed. */
final class ValidatedData {

    private ValidatedData() {}

    static Map<String, @Nullable Object> select(Map<String, ?> data, Node root, Exclusions exclusions) {
        return children(data, List.of(root), exclusions);
    }

    private static @Nullable Object select(@Nullable Object value, List<Node> nodes, Exclusions exclusions) {
        if (value == Members.MISSING || nodes.isEmpty() || exclusions.isExcluded()) {
            return Members.MISSING;
        }
        if ((nodes.size() == 1 && nodes.get(0).isLeaf()) || isKeptWhole(value, nodes)) {
            return without(value, exclusions);
        }
        Map<String, @Nullable Object> children = children(value, nodes, exclusions);
        return children.isEmpty() ? Members.MISSING : inShapeOf(value, children);
    }

    /** An {@code array} keeps only the keys that have rules, once any has. */
    private static boolean isKeptWhole(@Nullable Object value, List<Node> nodes) {
        boolean hasRules = false;
        boolean openArray = false;
        for (Node node : nodes) {
            hasRules |= !node.positions.isEmpty();
            openArray |= node.openArray;
        }
        return hasRules
                && !(openArray && value != null && nodes.stream().anyMatch(node -> hasFieldsBelow(node, value)));
    }

    private static boolean hasFieldsBelow(Node node, @Nullable Object value) {
        return node.named.entrySet().stream()
                        .anyMatch(child -> hasFields(child.getValue(), FieldPath.child(value, child.getKey())))
                || (PhpArrays.isArray(value)
                        && node.wildcards.values().stream()
                                .anyMatch(child ->
                                        PhpArrays.values(value).stream().anyMatch(item -> hasFields(child, item))));
    }

    private static boolean hasFields(Node node, @Nullable Object value) {
        return !node.positions.isEmpty() || hasFieldsBelow(node, value);
    }

    private static Map<String, @Nullable Object> children(
            @Nullable Object value, List<Node> nodes, Exclusions exclusions) {
        Map<String, @Nullable Object> selected = new LinkedHashMap<>();
        if (nodes.size() == 1 && nodes.get(0).wildcards.isEmpty() && !(value instanceof Collection<?>)) {
            nodes.get(0)
                    .named
                    .forEach((key, node) -> keep(
                            selected, key, select(FieldPath.child(value, key), node.alone, exclusions.below(key))));
        } else {
            FieldPath.eachChild(
                    value,
                    (key, child) ->
                            keep(selected, key, select(child, Node.descend(nodes, key, true), exclusions.below(key))));
        }
        return selected;
    }

    private static void keep(Map<String, @Nullable Object> selected, String key, @Nullable Object value) {
        if (value != Members.MISSING) {
            selected.put(key, value);
        }
    }

    private static @Nullable Object without(@Nullable Object value, Exclusions exclusions) {
        if (exclusions.isEmpty() || !PhpArrays.isArray(value)) {
            return InputValues.withoutEmptyUpload(value);
        }
        Map<String, @Nullable Object> kept = new LinkedHashMap<>();
        FieldPath.eachChild(value, (key, child) -> {
            if (!exclusions.below(key).isExcluded()) {
                kept.put(key, without(child, exclusions.below(key)));
            }
        });
        return inShapeOf(value, kept);
    }

    /** A list stays a list unless it now has gaps. */
    private static Object inShapeOf(@Nullable Object original, Map<String, @Nullable Object> children) {
        return original instanceof Map<?, ?> ? children : PhpArrays.listIfSequential(children);
    }
}
