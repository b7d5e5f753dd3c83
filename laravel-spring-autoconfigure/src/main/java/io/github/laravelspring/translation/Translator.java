package io.github.laravelspring.translation;

import io.github.laravelspring.foundation.Swappable;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds lines in the language files. A key is a sentence of {@code lang/<locale>.json}, or {@code group.item} of
 * {@code lang/<locale>/<group>.php}, perhaps after {@code namespace::}. A key without a line is its own translation.
 * Locales are spelled as in Laravel ({@code zh_TW}); null means the current one. Thread-safe.
 */
@Swappable
public interface Translator {

    /** The line as text, or as a map or list of lines, with placeholders such as {@code :name} filled; else null. */
    @Nullable
    Object find(String key, Map<String, ?> replacements, @Nullable String locale);

    /** The form of a line such as {@code one|many} that suits the count, which also fills {@code :count}. */
    String choice(String key, Number count, Map<String, ?> replacements, @Nullable String locale);

    /** Whether the locale has the line itself, without the fallback locale. */
    boolean hasForLocale(String key, @Nullable String locale);

    /** Fills the placeholders of a text that did not come from a language file. */
    String replace(String line, Map<String, ?> replacements);

    /** Adds lines, by {@code group.item} keys, that win over those of the files. */
    void addLines(Map<String, String> lines, String locale);

    /**
     * Registers a package's language folder, such as {@code classpath:billing/lang/}, for keys that begin with
     * {@code namespace::}. Files in the app's {@code lang/vendor/<namespace>/} override its lines one by one.
     */
    void addNamespace(String namespace, String location);

    /** Adds a language folder whose lines, grouped or JSON, the app's own override. */
    void addPath(String location);

    /** Sets how objects of a type are written into placeholders. */
    <T> void stringable(Class<T> type, Function<? super T, String> formatter);

    String getLocale();

    String getFallback();

    default String get(String key) {
        return get(key, Map.of(), null);
    }

    default String get(String key, Map<String, ?> replacements) {
        return get(key, replacements, null);
    }

    /** The line; or the key, with its placeholders filled, if it names no line or several. */
    default String get(String key, Map<String, ?> replacements, @Nullable String locale) {
        return find(key, replacements, locale) instanceof String line ? line : replace(key, replacements);
    }

    default String choice(String key, Number count) {
        return choice(key, count, Map.of(), null);
    }

    default String choice(String key, Number count, Map<String, ?> replacements) {
        return choice(key, count, replacements, null);
    }

    default boolean has(String key) {
        return has(key, null);
    }

    default boolean has(String key, @Nullable String locale) {
        return find(key, Map.of(), locale) != null;
    }
}
