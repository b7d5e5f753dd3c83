package io.github.laravelspring.console.autoconfigure;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Artisan's settings.
 *
 * @param enabled whether the application has commands, and takes "artisan" as its first argument
 * @param tinker the settings of the "tinker" shell
 */
@ConfigurationProperties("laravel.console")
public record LaravelConsoleProperties(
        @DefaultValue("true") boolean enabled, @DefaultValue Tinker tinker) {

    /**
     * The settings of the "tinker" shell.
     *
     * @param enabled whether the command exists
     * @param commands the commands that can be typed in it
     * @param dontAlias the full names of classes that it does not import unasked, in which * is any text
     */
    public record Tinker(
            @DefaultValue("true") boolean enabled,

            @DefaultValue({"about", "down", "migrate", "migrate:status", "up"})
            List<String> commands,

            @DefaultValue List<String> dontAlias) {}
}
