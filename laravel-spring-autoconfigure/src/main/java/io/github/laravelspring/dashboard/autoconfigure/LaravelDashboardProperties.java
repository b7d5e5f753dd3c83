package io.github.laravelspring.dashboard.autoconfigure;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.Assert;

/**
 * The settings of the queue dashboard.
 *
 * @param enabled whether this process serves the dashboard and reports to it
 * @param path where the pages are served
 * @param middleware what runs before the gate is asked; it must start a session and check the CSRF token, as "web" does
 * @param store the cache store through which processes report, if not the default one
 * @param interval how often a process reports, and an open page is refreshed
 */
@ConfigurationProperties("laravel.dashboard")
public record LaravelDashboardProperties(
        @DefaultValue("false") boolean enabled,
        @DefaultValue("queue-dashboard") String path,
        @DefaultValue("web") List<String> middleware,
        @Nullable String store,

        @DefaultValue("5s") @DurationUnit(ChronoUnit.SECONDS)
        Duration interval) {

    public LaravelDashboardProperties {
        Assert.isTrue(
                interval.toMillis() >= 10 && interval.compareTo(Duration.ofMinutes(1)) <= 0,
                "laravel.dashboard.interval must be from 10ms to 1m.");
    }
}
