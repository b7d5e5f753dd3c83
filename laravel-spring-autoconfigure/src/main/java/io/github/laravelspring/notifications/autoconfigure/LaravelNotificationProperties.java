package io.github.laravelspring.notifications.autoconfigure;

import io.github.laravelspring.notifications.channel.VonageSettings;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings of the notification channels.
 *
 * @param enabled whether to provide notifications
 * @param timeout how long to wait for Slack and Vonage
 * @param database the table of the database channel
 * @param vonage the account of the vonage channel
 */
@ConfigurationProperties("laravel.notifications")
public record LaravelNotificationProperties(
        @DefaultValue("true") boolean enabled,

        @DefaultValue("10s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @DefaultValue Database database,
        @DefaultValue @NestedConfigurationProperty VonageSettings vonage) {

    /**
     * The table of the database channel.
     *
     * @param createTable whether "migrate" creates it and "schema:sql" prints it
     * @param keyType the type of the recipients' ids
     */
    public record Database(
            @DefaultValue("false") boolean createTable,
            @DefaultValue("number") KeyType keyType) {}

    /** The type of the column {@code notifiable_id}. */
    public enum KeyType {
        NUMBER,
        UUID,
        STRING
    }
}
