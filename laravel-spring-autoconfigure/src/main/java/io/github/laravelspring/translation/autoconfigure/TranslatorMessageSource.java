package io.github.laravelspring.translation.autoconfigure;

import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import io.github.laravelspring.translation.Translator;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.AbstractMessageSource;

/** The language files as Spring's messages. An argument that is a map fills placeholders by name; others fill {0}, {1}. */
final class TranslatorMessageSource extends AbstractMessageSource {

    private final Translator translator;

    TranslatorMessageSource(Translator translator) {
        this.translator = translator;
    }

    @Override
    protected @Nullable String getMessageInternal(
            @Nullable String code, Object @Nullable [] arguments, @Nullable Locale requested) {
        Locale locale = requested == null ? LocaleContextHolder.getLocale() : requested;
        String line = code == null ? null : line(code, locale);
        if (line == null || arguments == null) {
            return line != null || code == null ? line : getMessageFromParent(code, arguments, locale);
        }
        Object[] resolved = resolveArguments(arguments, locale);
        for (int index = 0; index < resolved.length; index++) {
            line = resolved[index] instanceof Map<?, ?> named
                    ? translator.replace(line, PhpArrays.toMap(named))
                    : line.replace("{" + index + "}", PhpValues.toText(resolved[index]));
        }
        return line;
    }

    @Override
    protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
        String line = line(code, locale);
        return line == null ? null : createMessageFormat(line, locale);
    }

    private @Nullable String line(String code, Locale locale) {
        String name = LocaleNames.best(locale, candidate -> translator.hasForLocale(code, candidate));
        return translator.find(code, Map.of(), name) instanceof String line ? line : null;
    }
}
