package io.github.laravelspring.broadcasting.autoconfigure;

import io.github.laravelspring.broadcasting.BroadcastConnectionSettings;
import io.github.laravelspring.broadcasting.websocket.WebSocketSettings;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;

/**
 * What Laravel keeps in {@code config/broadcasting.php}.
 *
 * @param enabled whether to provide broadcasting
 * @param defaultConnection the connection that is used when none is named: "websocket" if that is enabled, else "log"
 * @param connections further connections, and settings for the built-in ones, which are named after their drivers
 * @param websocket the endpoint inside the application
 */
@ConfigurationProperties("laravel.broadcasting")
public record LaravelBroadcastProperties(
        @DefaultValue("true") boolean enabled,
        @Name("default") @Nullable String defaultConnection,
        @DefaultValue Map<String, BroadcastConnectionSettings> connections,
        @DefaultValue @NestedConfigurationProperty WebSocketSettings websocket) {

    /** YAML's {@code default: null} arrives as empty text. */
    String chosenConnection() {
        if (defaultConnection == null) {
            return websocket.enabled() ? "websocket" : "log";
        }
        return defaultConnection.isEmpty() ? "null" : defaultConnection;
    }
}
