package io.github.laravelspring.events.autoconfigure;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of events.
 *
 * @param enabled whether the application has the Event facade
 * @param discover whether listeners are looked for at start-up
 * @param discoverWithin the packages to look in, if not "listeners" in the application's own; "*" stands for one level
 */
@ConfigurationProperties("laravel.events")
public record LaravelEventProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("true") boolean discover,
        @DefaultValue List<String> discoverWithin) {}
