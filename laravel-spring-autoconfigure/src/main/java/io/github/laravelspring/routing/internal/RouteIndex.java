package io.github.laravelspring.routing.internal;

import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first route that matches. A tree of path segments narrows the table to a few candidates, so the cost does
 * not grow with it, and the candidates' own expressions decide.
 */
final class RouteIndex {

    /** Constraints made of these parts cannot match a slash, provided that no range starts below it. */
    private static final Pattern SLASH_FREE = Pattern.compile("(?:[\\w|+*?{},()\\[\\]:-]|\\\\[dw-])*+");

    private static final Pattern LOW_RANGE = Pattern.compile("\\[[^\\]]*[+*,()-]-[^\\]]");

    private final Node root = new Node();
    private int size;

    /** Earlier routes win. */
    void add(CompiledRoute route) {
        Candidate candidate = new Candidate(size++, route);
        Map<String, String> constraints = route.defined().attributes().constraints;
        Node node = root;
        for (String segment : segmentsOf(Str.start(route.definition().uri(), "/"))) {
            List<String> parameters = RouteTemplate.parameterNames(segment);
            if (segment.contains("?}") || !parameters.stream().allMatch(name -> isSlashFree(constraints.get(name)))) {
                node.openEnded.add(candidate);
                return;
            }
            node = parameters.isEmpty()
                    ? node.literals.computeIfAbsent(segment, unused -> new Node())
                    : node.wildcard();
        }
        node.ending.add(candidate);
    }

    @Nullable
    RouteMatch match(String host, String path) {
        List<Candidate> candidates = new ArrayList<>();
        root.collect(segmentsOf(path), 0, candidates);
        candidates.sort(Comparator.comparingInt(Candidate::order));
        for (Candidate candidate : candidates) {
            RouteMatch match = candidate.route().match(host, path);
            if (match != null) {
                return match;
            }
        }
        return null;
    }

    private static String[] segmentsOf(String path) {
        return path.substring(1).split("/", -1);
    }

    private static boolean isSlashFree(@Nullable String constraint) {
        return constraint == null
                || (SLASH_FREE.matcher(constraint).matches()
                        && !LOW_RANGE.matcher(constraint).find());
    }

    private record Candidate(int order, CompiledRoute route) {}

    private static final class Node {

        private final Map<String, Node> literals = new HashMap<>();
        private final List<Candidate> ending = new ArrayList<>();
        private final List<Candidate> openEnded = new ArrayList<>();
        private @Nullable Node wildcard;

        Node wildcard() {
            if (wildcard == null) {
                wildcard = new Node();
            }
            return wildcard;
        }

        void collect(String[] segments, int depth, List<Candidate> found) {
            found.addAll(openEnded);
            if (depth == segments.length) {
                found.addAll(ending);
                return;
            }
            Node literal = literals.get(segments[depth]);
            if (literal != null) {
                literal.collect(segments, depth + 1, found);
            }
            if (wildcard != null) {
                wildcard.collect(segments, depth + 1, found);
            }
        }
    }
}
