package io.github.laravelspring.support;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Searches and replacements of plain text, none of which reads its arguments as regular expressions. */
final class Replacements {

    private Replacements() {}

    /** Matches each literal piece at its earliest place, which needs no backtracking. */
    static boolean matchesWildcard(String pattern, String value) {
        String[] pieces = pattern.split("\\*", -1);
        if (pieces.length == 1) {
            return pattern.equals(value);
        }
        if (!value.startsWith(pieces[0])) {
            return false;
        }
        int position = pieces[0].length();
        for (int piece = 1; piece < pieces.length - 1; piece++) {
            int found = value.indexOf(pieces[piece], position);
            if (found < 0) {
                return false;
            }
            position = found + pieces[piece].length();
        }
        String last = pieces[pieces.length - 1];
        return value.length() - last.length() >= position && value.endsWith(last);
    }

    static int count(String haystack, String needle) {
        if (needle.isEmpty()) {
            throw new IllegalArgumentException("The text to count must not be empty.");
        }
        return (haystack.length() - haystack.replace(needle, "").length()) / needle.length();
    }

    static String at(int index, String search, String replacement, String subject) {
        if (index < 0 || search.isEmpty()) {
            return subject;
        }
        return subject.substring(0, index) + replacement + subject.substring(index + search.length());
    }

    static String pairwise(List<String> searches, List<String> replacements, String subject) {
        String result = subject;
        for (int index = 0; index < searches.size(); index++) {
            result = Str.replace(
                    searches.get(index), index < replacements.size() ? replacements.get(index) : "", result);
        }
        return result;
    }

    static String inTurn(String search, List<String> replacements, String subject) {
        StringBuilder result = new StringBuilder();
        int position = 0;
        for (String replacement : replacements) {
            int found = search.isEmpty() ? -1 : subject.indexOf(search, position);
            if (found < 0) {
                break;
            }
            result.append(subject, position, found).append(replacement);
            position = found + search.length();
        }
        return result.append(subject, position, subject.length()).toString();
    }

    static String swap(Map<String, String> replacements, String subject) {
        List<String> searches = replacements.keySet().stream()
                .filter(search -> !search.isEmpty())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        StringBuilder result = new StringBuilder(subject.length());
        int position = 0;
        while (position < subject.length()) {
            String match = longestAt(position, searches, subject);
            if (match.isEmpty()) {
                result.append(subject.charAt(position));
                position++;
            } else {
                result.append(replacements.get(match));
                position += match.length();
            }
        }
        return result.toString();
    }

    static String withoutLeading(String value, String prefix) {
        int start = 0;
        while (!prefix.isEmpty() && value.startsWith(prefix, start)) {
            start += prefix.length();
        }
        return value.substring(start);
    }

    static String withoutTrailing(String value, String suffix) {
        int end = value.length();
        while (!suffix.isEmpty() && value.startsWith(suffix, end - suffix.length())) {
            end -= suffix.length();
        }
        return value.substring(0, end);
    }

    private static String longestAt(int position, List<String> searches, String subject) {
        for (String search : searches) {
            if (subject.startsWith(search, position)) {
                return search;
            }
        }
        return "";
    }
}
