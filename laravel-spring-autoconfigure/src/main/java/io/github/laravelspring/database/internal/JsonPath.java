package io.github.laravelspring.database.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column and a place inside its JSON, written {@code meta->crew->names[0]}.
 *
 * @param steps object keys as strings and array indexes as integers
 */
public record JsonPath(String column, List<Object> steps) {

    private static final int MAX_STEPS = 64;
    private static final int MAX_LENGTH = 2_000;
    private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]$");
    private static final Pattern UNQUOTABLE = Pattern.compile("[\"\\\\\\p{Cntrl}]");

    public static boolean isPath(String column) {
        return column.contains("->");
    }

    public static JsonPath parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("A JSON path may have at most " + MAX_LENGTH + " characters.");
        }
        String[] segments = text.split("->", -1);
        JsonPath path = new JsonPath(segments[0], List.of());
        for (int index = 1; index < segments.length; index++) {
            path = path.withSegment(segments[index]);
        }
        return path;
    }

    public JsonPath child(Object step) {
        if (steps.size() == MAX_STEPS) {
            throw new IllegalArgumentException("A JSON path may have at most " + MAX_STEPS + " steps.");
        }
        if (step instanceof String key && UNQUOTABLE.matcher(key).find()) {
            throw new IllegalArgumentException(
                    "A key in a JSON path cannot hold a double quote, a backslash or a control character: " + key);
        }
        List<Object> longer = new ArrayList<>(steps);
        longer.add(step);
        return new JsonPath(column, List.copyOf(longer));
    }

    /** The path in the notation of SQL/JSON: {@code $."crew"."names"[0]}. */
    public String standardForm() {
        return steps.stream()
                .map(step -> step instanceof Integer ? "[" + step + "]" : ".\"" + step + "\"")
                .collect(joining("", "$", ""));
    }

    private JsonPath withSegment(String segment) {
        Matcher index = INDEX.matcher(segment);
        if (!index.find()) {
            return child(segment);
        }
        String before = segment.substring(0, index.start());
        return (before.isEmpty() ? this : withSegment(before)).child(Integer.valueOf(index.group(1)));
    }
}
