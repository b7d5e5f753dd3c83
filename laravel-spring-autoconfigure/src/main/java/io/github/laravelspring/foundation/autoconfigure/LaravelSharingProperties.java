package io.github.laravelspring.foundation.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Whether the application runs beside a Laravel one.
 *
 * @param sharedWithPhp whether a Laravel application uses the same database and servers, so that sessions are shared
 *     with it, and migrations, jobs and the cache are kept apart from its own
 */
@ConfigurationProperties("laravel")
public record LaravelSharingProperties(
        @DefaultValue("false") boolean sharedWithPhp) {

    /** The name of a table, queue or key prefix; beside a Laravel application, that name after {@code spring_}. */
    public String ownName(String name) {
        return sharedWithPhp ? "spring_" + name : name;
    }
}
