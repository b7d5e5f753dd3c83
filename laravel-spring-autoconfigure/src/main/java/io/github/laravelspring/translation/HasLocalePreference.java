package io.github.laravelspring.translation;

import org.jspecify.annotations.Nullable;

/** A recipient whose mail and notifications are written in a locale of their own. */
public interface HasLocalePreference {

    /** In Laravel's spelling ({@code zh_TW}), or null for no preference. */
    @Nullable
    String preferredLocale();
}
