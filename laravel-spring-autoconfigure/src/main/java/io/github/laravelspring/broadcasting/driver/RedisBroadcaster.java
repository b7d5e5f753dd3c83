package io.github.laravelspring.broadcasting.driver;

import io.github.laravelspring.broadcasting.BroadcastConnectionSettings;
import io.github.laravelspring.broadcasting.BroadcastException;
import io.github.laravelspring.broadcasting.Broadcaster;
import io.github.laravelspring.broadcasting.OutgoingBroadcast;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.redis.RedisManager;
import io.github.laravelspring.support.Str;
import org.springframework.dao.DataAccessException;
import org.springframework.data.redis.core.StringRedisTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Publishes on Redis as Laravel does, for a server that relays to browsers. */
public final class RedisBroadcaster implements Broadcaster {

    private final StringRedisTemplate redis;
    private final String prefix;

    public RedisBroadcaster(Application application, BroadcastConnectionSettings settings) {
        this.redis = new RedisManager(application).connection(settings.connection());
        this.prefix = settings.prefix();
    }

    @Override
    public void broadcast(OutgoingBroadcast message) {
        String text = inLaravelsFormat(message);
        try {
            message.channels().forEach(channel -> redis.convertAndSend(prefix + channel, text));
        } catch (DataAccessException failure) {
            throw new BroadcastException("Redis did not take the broadcast: " + failure.getMessage(), failure);
        }
    }

    @Override
    public String prefix() {
        return prefix;
    }

    /** The socket is named twice. The data is extended as text, so that its numbers keep every digit. */
    private static String inLaravelsFormat(OutgoingBroadcast message) {
        JsonMapper json = JsonMapper.shared();
        String socket = "\"socket\":" + json.writeValueAsString(message.socket());
        String members = Str.beforeLast(Str.after(message.data(), "{"), "}");
        String data = members.isBlank() ? socket : members + "," + socket;
        return "{\"event\":" + json.writeValueAsString(message.event()) + ",\"data\":{" + data + "}," + socket + "}";
    }
}
