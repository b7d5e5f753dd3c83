package io.github.laravelspring.http.autoconfigure;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings of requests and responses on Laravel routes.
 *
 * @param enabled whether the application has Laravel's requests, responses, routes and error handling
 * @param maxBodySize the largest form or JSON body; uploads have Spring's multipart limits
 * @param maxFields the most fields in a query string or a form
 * @param maxDepth the deepest nesting of field names or JSON
 * @param trustedHosts the hosts that the application answers to, in which * matches any text; empty for all
 * @param plainCookies cookies that are not encrypted
 * @param maintenanceExcept paths that stay open in maintenance mode
 * @param csrf the check against cross-site request forgery
 */
@ConfigurationProperties("laravel.http")
public record LaravelHttpProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("8MB") DataSize maxBodySize,
        @DefaultValue("10000") int maxFields,
        @DefaultValue("64") int maxDepth,
        @DefaultValue List<String> trustedHosts,
        @DefaultValue List<String> plainCookies,
        @DefaultValue List<String> maintenanceExcept,
        @DefaultValue Csrf csrf) {

    /**
     * The settings of the token check.
     *
     * @param except paths or URLs that need no token, in which * matches any text
     * @param cookie whether responses carry the XSRF-TOKEN cookie
     * @param inTests whether the check also runs in the "testing" environment
     */
    public record Csrf(
            @DefaultValue List<String> except,
            @DefaultValue("true") boolean cookie,
            @DefaultValue("false") boolean inTests) {}
}
