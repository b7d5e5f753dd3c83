package io.github.laravelspring.console.internal;

import io.github.laravelspring.support.internal.Suggestions;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that a command line gave to a signature's arguments and options, and the options that it named. */
public record CommandInput(
        Map<String, @Nullable Object> arguments, Map<String, @Nullable Object> options, Set<String> given) {

    public @Nullable Object argument(String name) {
        return declared(arguments, "argument", name);
    }

    public @Nullable Object option(String name) {
        return declared(options, "option", name);
    }

    private static @Nullable Object declared(Map<String, @Nullable Object> values, String kind, String name) {
        if (!values.containsKey(name)) {
            throw new IllegalArgumentException("The signature declares no %s \"%s\".%s"
                    .formatted(kind, name, Suggestions.didYouMean(name, values.keySet())));
        }
        return values.get(name);
    }
}
