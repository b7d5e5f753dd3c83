package io.github.laravelspring.console.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Artisan's settings.
 *
 * @param enabled whether the application has commands, and takes "artisan" as its first argument
 */
@ConfigurationProperties("laravel.console")
public record ConsoleProperties(@DefaultValue("true") boolean enabled) {}
