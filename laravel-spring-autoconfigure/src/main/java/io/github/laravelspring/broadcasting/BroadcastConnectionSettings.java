package io.github.laravelspring.broadcasting;

import io.github.laravelspring.support.Internal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * One connection of {@code laravel.broadcasting.connections}.
 *
 * @param driver "websocket", "pusher", "reverb", "ably", "redis", "log", "null" or a registered one; by default, its name
 * @param appId for pusher: the application's id
 * @param key for pusher: the public key; for ably: the whole API key
 * @param secret for pusher: the secret
 * @param cluster for pusher: the cluster, which chooses the host
 * @param host for pusher: a compatible server of your own
 * @param port for pusher: by default, the scheme's
 * @param scheme for pusher: "https" or "http"
 * @param timeout for pusher: how long to wait for the server
 * @param connection for redis: the name of a RedisConnectionFactory bean; by default, the primary one
 * @param prefix for redis: what goes before the names of channels
 * @param options settings for a driver of your own
 */
public record BroadcastConnectionSettings(
        @Nullable String driver,
        @Nullable String appId,
        @Nullable String key,
        @Nullable String secret,
        @DefaultValue("mt1") String cluster,
        @Nullable String host,
        @Nullable Integer port,
        @DefaultValue("https") String scheme,

        @DefaultValue("10s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @Nullable String connection,
        @DefaultValue("") String prefix,
        @DefaultValue Map<String, String> options) {

    /** Spring calls this. Later releases may add components. */
    @Internal
    public BroadcastConnectionSettings {}

    /** Leaves the secrets out. */
    @Override
    public String toString() {
        return "BroadcastConnectionSettings[driver=" + driver + ", host=" + host + "]";
    }
}
