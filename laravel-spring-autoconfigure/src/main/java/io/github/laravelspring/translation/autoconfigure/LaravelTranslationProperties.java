package io.github.laravelspring.translation.autoconfigure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where language files are and how Spring uses them. The locales are {@code laravel.app.locale} and
 * {@code laravel.app.fallback-locale}.
 *
 * @param enabled whether to configure translation
 * @param paths folders of language files; a line in an earlier one wins
 * @param reload whether to notice changed files; by default, only in debug mode or the local environment
 * @param messageSource whether Spring's MessageSource, and so Thymeleaf's messages, falls back on the language files
 * @param followSpringLocale whether each Spring MVC request takes its locale from Spring's LocaleResolver
 */
@ConfigurationProperties("laravel.translation")
public record LaravelTranslationProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("classpath:lang/") List<String> paths,
        @Nullable Boolean reload,
        @DefaultValue("false") boolean messageSource,
        @DefaultValue("false") boolean followSpringLocale) {}
