package io.github.laravelspring.mail.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.translation.HasLocalePreference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Does work in another locale. */
public final class Locales {

    private Locales() {}

    public static @Nullable String preferredBy(Object recipient) {
        String locale = recipient instanceof HasLocalePreference person ? person.preferredLocale() : null;
        return StringUtils.hasText(locale) ? locale : null;
    }

    /** A null locale means the current one. Other threads never see the change. */
    public static <T extends @Nullable Object> T within(
            Application application, @Nullable String locale, Supplier<T> work) {
        String previous = application.getLocale();
        if (locale == null || locale.equals(previous)) {
            return work.get();
        }
        if (application.scope().isRoot()) {
            ExecutionScope scope = application.openScope();
            try (scope) {
                return within(application, locale, work);
            }
        }
        application.setLocale(locale);
        try {
            return work.get();
        } finally {
            application.setLocale(previous);
        }
    }
}
