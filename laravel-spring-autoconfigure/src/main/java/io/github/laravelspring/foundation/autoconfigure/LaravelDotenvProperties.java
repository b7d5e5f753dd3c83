package io.github.laravelspring.foundation.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Whether and where a Laravel {@code .env} file is read.
 *
 * @param enabled whether to read the file, and to map Laravel's usual variable names to properties
 * @param path the file, relative to the application's base path; it need not exist
 */
@ConfigurationProperties("laravel.dotenv")
public record LaravelDotenvProperties(
        @DefaultValue("false") boolean enabled,
        @DefaultValue(".env") String path) {}
