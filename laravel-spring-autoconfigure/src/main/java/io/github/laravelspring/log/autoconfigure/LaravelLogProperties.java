package io.github.laravelspring.log.autoconfigure;

import io.github.laravelspring.log.LogChannelSettings;
import io.github.laravelspring.log.Severity;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;

/**
 * The log's settings.
 *
 * @param enabled whether the application has the Log facade
 * @param defaultChannel the channel behind the Log facade, which also gets reported exceptions
 * @param level the lowest level of a channel that names none
 * @param channels the channels by name; one that is named after its driver needs no entry
 */
@ConfigurationProperties("laravel.log")
public record LaravelLogProperties(
        @DefaultValue("true") boolean enabled,
        @Name("default") @DefaultValue("app") String defaultChannel,
        @DefaultValue("debug") Severity level,
        @DefaultValue Map<String, LogChannelSettings> channels) {}
