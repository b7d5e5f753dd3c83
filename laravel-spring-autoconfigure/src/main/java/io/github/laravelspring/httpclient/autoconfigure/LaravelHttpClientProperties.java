package io.github.laravelspring.httpclient.autoconfigure;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * The HTTP client's settings.
 *
 * @param enabled whether the application has the Http facade
 * @param timeout how long a whole response may take
 * @param connectTimeout how long connecting may take
 * @param maxBodySize the largest body that is read into memory
 */
@ConfigurationProperties("laravel.http-client")
public record LaravelHttpClientProperties(
        @DefaultValue("true") boolean enabled,

        @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @DefaultValue("10s") @DurationUnit(ChronoUnit.SECONDS)
        Duration connectTimeout,

        @DefaultValue("64MB") DataSize maxBodySize) {}
