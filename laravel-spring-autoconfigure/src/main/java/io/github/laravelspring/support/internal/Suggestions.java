package io.github.laravelspring.support.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the known name that a mistyped one was meant to be. */
public final class Suggestions {

    private Suggestions() {}

    /** A sentence to append to a message, with its leading space, or nothing when no name is near. */
    public static String didYouMean(String mistyped, Collection<String> known) {
        return nearest(mistyped, known)
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
    }

    public static Optional<String> nearest(String mistyped, Collection<String> known) {
        int tolerance = Math.max(2, mistyped.length() / 3);
        return known.stream()
                .filter(name -> Math.abs(name.length() - mistyped.length()) <= tolerance)
                .filter(name -> distance(mistyped, name) <= Math.min(tolerance, name.length() - 1))
                .min(Comparator.comparingInt((String name) -> distance(mistyped, name))
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static int distance(String first, String second) {
        String left = first.toLowerCase(Locale.ROOT);
        String right = second.toLowerCase(Locale.ROOT);
        int[] previous = new int[right.length() + 1];
        for (int column = 0; column < previous.length; column++) {
            previous[column] = column;
        }
        for (int row = 1; row <= left.length(); row++) {
            int[] current = new int[previous.length];
            current[0] = row;
            for (int column = 1; column < current.length; column++) {
                int substitution = previous[column - 1] + (left.charAt(row - 1) == right.charAt(column - 1) ? 0 : 1);
                current[column] = Math.min(substitution, Math.min(previous[column], current[column - 1]) + 1);
            }
            previous = current;
        }
        return previous[right.length()];
    }
}
