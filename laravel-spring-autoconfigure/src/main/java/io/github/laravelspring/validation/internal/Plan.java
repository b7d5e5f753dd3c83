package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.internal.Members;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A validator's rules, in the order in which they run and as a tree of their paths. Immutable once made. */
final class Plan {

    private final List<Entry> entries;
    private final Node root = new Node();

    /** Whether one field can get rules from several entries, which must then be merged. */
    private boolean overlapping;

    /** Fields that are named outright run before those that wildcards match. */
    Plan(List<Entry> unordered) {
        this.entries = unordered.stream()
                .sorted(Comparator.comparing(entry -> entry.pattern().hasWildcard()))
                .toList();
        for (int position = 0; position < entries.size(); position++) {
            insert(position);
        }
    }

    List<Entry> entries() {
        return entries;
    }

    Node root() {
        return root;
    }

    boolean isOverlapping() {
        return overlapping;
    }

    Plan with(List<Entry> others) {
        return new Plan(Stream.concat(entries.stream(), others.stream()).toList());
    }

    /** The entries that give rules to a field, in the order in which they run. */
    List<Entry> entriesAt(FieldPath field, Object data) {
        List<Node> nodes = List.of(root);
        Object current = data;
        for (FieldPath.Segment segment : field.segments()) {
            Object child = FieldPath.child(current, segment.text());
            nodes = Node.descend(nodes, segment.text(), child != Members.MISSING && PhpArrays.isArray(current));
            current = child;
        }
        return nodes.stream()
                .flatMap(node -> node.positions.stream())
                .sorted()
                .map(entries::get)
                .toList();
    }

    private void insert(int position) {
        Node node = root;
        for (FieldPath.Segment segment : entries.get(position).path().segments()) {
            Node parent = node;
            node = segment.wildcard()
                    ? parent.wildcards.computeIfAbsent(segment, absent -> new Node())
                    : parent.named.computeIfAbsent(segment.text(), absent -> new Node());
            overlapping |= !parent.wildcards.isEmpty() && parent.wildcards.size() + parent.named.size() > 1;
        }
        overlapping |= !node.positions.isEmpty();
        node.positions.add(position);
        node.openArray |= entries.get(position).steps().isOpenArray();
    }

    /**
     * Rules for the fields at a path.
     *
     * @param pattern the key that the user wrote, which has wildcards where the path may have one item's keys
     */
    record Entry(FieldPath path, FieldPath pattern, StepList steps) {}

    /** The entries that end at one path, and the paths that go on from it. */
    static final class Node {

        final Map<String, Node> named = new LinkedHashMap<>();
        final Map<FieldPath.Segment, Node> wildcards = new LinkedHashMap<>();
        final List<Integer> positions = new ArrayList<>(1);
        final List<Node> alone = List.of(this);
        boolean openArray;

        boolean isLeaf() {
            return named.isEmpty() && wildcards.isEmpty();
        }

        /** Wildcards match only the keys that the input has. */
        static List<Node> descend(List<Node> nodes, String key, boolean keyExists) {
            List<Node> children = new ArrayList<>(1);
            for (Node node : nodes) {
                Node child = node.named.get(key);
                if (child != null) {
                    children.add(child);
                }
                if (keyExists && !node.wildcards.isEmpty()) {
                    node.addWildcardsMatching(key, children);
                }
            }
            return children;
        }

        private void addWildcardsMatching(String key, List<Node> children) {
            wildcards.forEach((segment, child) -> {
                if (segment.matches(key)) {
                    children.add(child);
                }
            });
        }
    }
}
