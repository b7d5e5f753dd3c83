package io.github.laravelspring.translation;

import io.github.laravelspring.foundation.Facade;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The facade of the {@link Translator}. */
public final class Lang {

    private Lang() {}

    public static String get(String key) {
        return translator().get(key);
    }

    public static String get(String key, Map<String, ?> replacements) {
        return translator().get(key, replacements);
    }

    public static String get(String key, Map<String, ?> replacements, @Nullable String locale) {
        return translator().get(key, replacements, locale);
    }

    public static @Nullable Object find(String key, Map<String, ?> replacements, @Nullable String locale) {
        return translator().find(key, replacements, locale);
    }

    public static String choice(String key, Number count) {
        return translator().choice(key, count);
    }

    public static String choice(String key, Number count, Map<String, ?> replacements) {
        return translator().choice(key, count, replacements);
    }

    public static String choice(String key, Number count, Map<String, ?> replacements, @Nullable String locale) {
        return translator().choice(key, count, replacements, locale);
    }

    public static boolean has(String key) {
        return translator().has(key);
    }

    public static boolean has(String key, @Nullable String locale) {
        return translator().has(key, locale);
    }

    public static boolean hasForLocale(String key, @Nullable String locale) {
        return translator().hasForLocale(key, locale);
    }

    public static void addLines(Map<String, String> lines, String locale) {
        translator().addLines(lines, locale);
    }

    public static void addNamespace(String namespace, String location) {
        translator().addNamespace(namespace, location);
    }

    public static void addPath(String location) {
        translator().addPath(location);
    }

    public static <T> void stringable(Class<T> type, Function<? super T, String> formatter) {
        translator().stringable(type, formatter);
    }

    public static String getLocale() {
        return translator().getLocale();
    }

    public static String getFallback() {
        return translator().getFallback();
    }

    private static Translator translator() {
        return Facade.root(Translator.class);
    }
}
