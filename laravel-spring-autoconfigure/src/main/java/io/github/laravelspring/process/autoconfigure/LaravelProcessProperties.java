package io.github.laravelspring.process.autoconfigure;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * The settings of processes.
 *
 * @param enabled whether the application can run programs through Processes
 * @param timeout how long a process may run, unless it is given a time of its own
 * @param maxOutput how much output is kept before a process is stopped
 */
@ConfigurationProperties("laravel.process")
public record LaravelProcessProperties(
        @DefaultValue("true") boolean enabled,

        @DefaultValue("60s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @DefaultValue("64MB") DataSize maxOutput) {}
