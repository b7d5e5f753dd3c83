package io.github.laravelspring.auth.autoconfigure;

import io.github.laravelspring.auth.Authenticatable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of authentication.
 *
 * @param enabled whether the application has guards and the gate
 * @param defaultGuard the guard that is used when none is named
 * @param model the Eloquent model of users; without it, the UserProvider bean finds them
 * @param guards guards by name, beside "web" on the session and "api" on tokens
 * @param loginRoute the name of the route that guests are sent to
 * @param verificationRoute the name of the route that users with an unconfirmed address are sent to
 * @param home the path that the "guest" middleware sends users to
 */
@ConfigurationProperties("laravel.auth")
public record LaravelAuthProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("web") String defaultGuard,
        @Nullable Class<? extends Authenticatable> model,
        @DefaultValue Map<String, GuardSettings> guards,
        @DefaultValue("login") String loginRoute,
        @DefaultValue("verification.notice") String verificationRoute,
        @DefaultValue("/") String home) {

    /**
     * One guard.
     *
     * @param driver session, token, or one added with viaRequest; by default token for "api" and else session
     * @param model the guard's own model
     * @param provider the name of the guard's own UserProvider bean
     * @param storageKey the column that holds API tokens
     * @param hash whether that column holds the tokens' SHA-256, in hexadecimal, and not the tokens
     */
    public record GuardSettings(
            @Nullable String driver,
            @Nullable Class<? extends Authenticatable> model,
            @Nullable String provider,
            @DefaultValue("api_token") String storageKey,
            @DefaultValue("true") boolean hash) {}
}
