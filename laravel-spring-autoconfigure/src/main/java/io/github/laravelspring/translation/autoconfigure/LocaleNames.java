package io.github.laravelspring.translation.autoconfigure;

import java.util.Locale;
import java.util.function.Predicate;

/** Spells Java's locales as Laravel does. */
final class LocaleNames {

    private LocaleNames() {}

    /** {@code fr_CA} if it is available, else {@code fr} if that is; failing both, the former. */
    static String best(Locale locale, Predicate<String> available) {
        String language = locale.getLanguage();
        String regional = locale.getCountry().isEmpty() ? language : language + "_" + locale.getCountry();
        return !available.test(regional) && available.test(language) ? language : regional;
    }
}
