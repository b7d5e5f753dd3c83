package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.FluentMap;
import io.github.laravelspring.translation.Translator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code validation} group of the language files. */
public final class MessageLines {

    private final Translator translator;

    public MessageLines(Translator translator) {
        this.translator = translator;
    }

    public String translate(String key, Map<String, ?> replacements, @Nullable String locale) {
        return translator.get(key, replacements, locale);
    }

    /** English is the last resort, for an app with lines in neither its locale nor its fallback. */
    @Nullable
    String line(String item) {
        String key = "validation." + item;
        if (translator.find(key, Map.of(), null) instanceof String line) {
            return line;
        }
        return translator.find(key, Map.of(), "en") instanceof String line ? line : null;
    }

    /** The lines of {@code custom}, {@code attributes} or {@code values}, by dotted key. */
    Map<String, String> section(String name) {
        return translator.find("validation." + name, Map.of(), null) instanceof Map<?, ?> lines
                ? FluentMap.make(Arr.dot(lines))
                        .filter(line -> line instanceof String)
                        .map(line -> String.valueOf(line))
                : Map.of();
    }
}
