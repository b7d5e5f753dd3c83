package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fills a message's placeholders in one pass, so that a placeholder in a user's input stays text. */
final class Placeholders {

    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");

    private Placeholders() {}

    /** Adds {@code :attribute} and the indexes in the field's name to the given values. */
    static String fill(String template, String field, String attribute, Map<String, String> values) {
        Map<String, String> indexes = field.indexOf('.') < 0 ? Map.of() : indexesIn(field);
        values.putIfAbsent("attribute", attribute.equals(field) ? attribute : replace(attribute, indexes));
        values.putAll(indexes);
        return replace(template, values);
    }

    private static Map<String, String> indexesIn(String field) {
        Map<String, String> indexes = new HashMap<>();
        Iterator<String> ordinals = ORDINALS.iterator();
        for (String segment : field.split("\\.", -1)) {
            int index = PhpArrays.indexOf(segment);
            if (index >= 0 && ordinals.hasNext()) {
                for (String prefix : List.of("", ordinals.next() + "-")) {
                    indexes.putIfAbsent(prefix + "index", segment);
                    indexes.putIfAbsent(prefix + "position", Integer.toString(index + 1));
                }
            }
        }
        return indexes;
    }

    private static String replace(String template, Map<String, String> values) {
        StringBuilder message = new StringBuilder(template.length() + 16);
        int copied = 0;
        for (int colon = template.indexOf(':'); colon >= 0; colon = template.indexOf(':', colon + 1)) {
            String name = longestAt(template, colon + 1, values.keySet());
            if (!name.isEmpty()) {
                String value = inCaseAt(template, colon + 1, name, values.getOrDefault(name, ""));
                message.append(template.substring(copied, colon)).append(value);
                copied = colon + 1 + name.length();
            }
        }
        return message.append(template.substring(copied)).toString();
    }

    private static String longestAt(String template, int position, Set<String> names) {
        String longest = "";
        for (String name : names) {
            if (name.length() > longest.length() && template.regionMatches(true, position, name, 0, name.length())) {
                longest = name;
            }
        }
        return longest;
    }

    /** {@code :Attribute} capitalises the value, and {@code :ATTRIBUTE} puts all of it in capitals. */
    private static String inCaseAt(String template, int position, String name, String value) {
        if (template.startsWith(name, position)) {
            return value;
        }
        return template.startsWith(Str.upper(name), position) ? Str.upper(value) : Str.ucfirst(value);
    }
}
