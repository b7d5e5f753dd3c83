package io.github.laravelspring.translation.internal;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpValues;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills {@code :name}, {@code :Name} and {@code :NAME} in one pass, so that a value is never read as a placeholder. */
final class Placeholders {

    private final Map<Class<?>, Function<Object, String>> formatters = new ConcurrentHashMap<>();

    <T> void stringable(Class<T> type, Function<? super T, String> formatter) {
        formatters.put(type, value -> formatter.apply(type.cast(value)));
    }

    String fill(String line, Map<String, ?> replacements) {
        int colon = replacements.isEmpty() ? -1 : line.indexOf(':');
        if (colon < 0) {
            return line;
        }
        StringBuilder filled = new StringBuilder(line.length() + 32);
        int copied = 0;
        while (colon >= 0) {
            String name = longestName(line, colon + 1, replacements.keySet());
            if (name != null) {
                filled.append(line, copied, colon).append(cased(line, colon + 1, name, text(replacements.get(name))));
                copied = colon + 1 + name.length();
            }
            colon = line.indexOf(':', Math.max(copied, colon + 1));
        }
        return filled.append(line, copied, line.length()).toString();
    }

    private static @Nullable String longestName(String line, int start, Set<String> names) {
        String longest = null;
        for (String name : names) {
            if (!name.isEmpty() && line.regionMatches(true, start, name, 0, name.length())) {
                boolean exact = line.startsWith(name, start);
                boolean matches =
                        exact || line.startsWith(Str.ucfirst(name), start) || line.startsWith(Str.upper(name), start);
                boolean better = longest == null
                        || name.length() > longest.length()
                        || (exact && name.length() == longest.length());
                longest = matches && better ? name : longest;
            }
        }
        return longest;
    }

    private static String cased(String line, int start, String name, String value) {
        if (line.startsWith(name, start)) {
            return value;
        }
        return line.startsWith(Str.upper(name), start) ? Str.upper(value) : Str.ucfirst(value);
    }

    private String text(@Nullable Object value) {
        for (Map.Entry<Class<?>, Function<Object, String>> formatter : formatters.entrySet()) {
            if (formatter.getKey().isInstance(value)) {
                return formatter.getValue().apply(value);
            }
        }
        return PhpValues.toText(value);
    }
}
