package io.github.laravelspring.schedule.autoconfigure;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The scheduler's settings.
 *
 * @param enabled whether the application has a schedule
 * @param autoStart whether the application runs its tasks itself; by default, unless it is a command or a test
 * @param timezone the zone of tasks that name none; by default the application's
 * @param store the cache store for locks; by default the default one
 * @param lease how long the lock of withoutOverlapping outlives a run that has died
 */
@ConfigurationProperties("laravel.schedule")
public record LaravelScheduleProperties(
        @DefaultValue("true") boolean enabled,
        @Nullable Boolean autoStart,
        @Nullable ZoneId timezone,
        @Nullable String store,

        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS)
        Duration lease) {

    public LaravelScheduleProperties {
        if (lease.compareTo(Duration.ofSeconds(1)) < 0) {
            throw new MisconfigurationException(
                    "laravel.schedule.lease is " + lease.toMillis() + " ms, too short to be renewed.",
                    "Give a second or more, with its unit, as in 30s.");
        }
    }
}
