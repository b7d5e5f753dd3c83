package io.github.laravelspring.eloquent.autoconfigure;

import java.util.Locale;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings of Eloquent.
 *
 * @param enabled Whether to set up models when the database component is in use.
 * @param strict Whether lazy loading, and mass assignment of what a model does not allow, are errors.
 * @param fakerLocale Locale of the factories' fake data.
 */
@ConfigurationProperties("laravel.eloquent")
public record LaravelEloquentProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("false") boolean strict,
        @DefaultValue("en_US") Locale fakerLocale) {}
