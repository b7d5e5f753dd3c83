package io.github.laravelspring.session.autoconfigure;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The session's settings, and the defaults of all cookies. The container and Spring Session have their own lifetime
 * and cookie, under {@code server.servlet.session}.
 *
 * @param enabled whether the application has Laravel's sessions
 * @param driver container, database, redis, memcached, dynamodb, file, cookie, array, or one of the application's own
 * @param lifetime how long an idle session lasts; a bare number is minutes
 * @param expireOnClose whether the session's cookie ends with the browser's session
 * @param cookie the name of the session's cookie; by default the application's name with "_session"
 * @param files the file driver's folder, below the storage path
 * @param table the table of sessions that are shared with a Laravel application
 * @param prefix what stands before the id in the Redis keys of sessions that are shared with a Laravel application
 * @param store the cache store of the memcached and dynamodb drivers, if not the one of the driver's name
 * @param serialization how the Laravel application that shares the sessions writes them
 * @param dontFlash input that is never flashed, beside fields with "password" in their name
 * @param path the path of cookies
 * @param domain the domain of cookies
 * @param secure whether cookies need HTTPS; by default, when the request came over it
 * @param sameSite the SameSite policy of cookies
 */
@ConfigurationProperties("laravel.session")
public record LaravelSessionProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("container") String driver,

        @DefaultValue("120") @DurationUnit(ChronoUnit.MINUTES)
        Duration lifetime,

        @DefaultValue("false") boolean expireOnClose,
        @Nullable String cookie,
        @DefaultValue("framework/sessions") String files,
        @DefaultValue("sessions") String table,
        @Nullable String prefix,
        @Nullable String store,
        @DefaultValue("php") Serialization serialization,
        @DefaultValue List<String> dontFlash,
        @DefaultValue("/") String path,
        @Nullable String domain,
        @Nullable Boolean secure,
        @DefaultValue("lax") String sameSite) {

    /** The values of Laravel's own {@code session.serialization}. */
    public enum Serialization {
        PHP,
        JSON
    }
}
