package io.github.laravelspring.packages.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings for packages.
 *
 * @param enabled whether "vendor:publish" exists
 */
@ConfigurationProperties("laravel.packages")
public record LaravelPackageProperties(@DefaultValue("true") boolean enabled) {}
