package io.github.laravelspring.routing.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of routing.
 *
 * @param enabled whether the application has Laravel's routes and middleware
 * @param appWide whether all of the application's controllers are Laravel routes, and all errors get Laravel's pages
 * @param apiPrefix the path before the routes of Routes.Api beans
 */
@ConfigurationProperties("laravel.routing")
public record LaravelRoutingProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("false") boolean appWide,
        @DefaultValue("api") String apiPrefix) {}
