package io.github.laravelspring.generators.autoconfigure;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where the generators write, and what from.
 *
 * @param enabled whether the "make" commands exist
 * @param basePackage the package that new classes go below; by default, that of the application's main class
 * @param stubPath the folder of the application's own stubs, below laravel.app.base-path
 */
@ConfigurationProperties("laravel.generators")
public record LaravelGeneratorProperties(
        @DefaultValue("true") boolean enabled,
        @Nullable String basePackage,
        @DefaultValue("stubs") String stubPath) {}
