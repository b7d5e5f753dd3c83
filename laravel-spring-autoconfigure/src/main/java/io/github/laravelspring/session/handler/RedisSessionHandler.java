package io.github.laravelspring.session.handler;

import io.github.laravelspring.encryption.internal.PhpSerialization;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.redis.RedisManager;
import io.github.laravelspring.session.SessionHandler;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.serializer.RedisSerializer;

/** Keeps sessions as a Laravel application does in Redis: each is a serialized string, which Redis expires. */
public final class RedisSessionHandler implements SessionHandler {

    private final RedisTemplate<String, byte[]> redis = new RedisTemplate<>();
    private final String prefix;
    private final Charset charset;
    private final Duration lifetime;

    public RedisSessionHandler(Application application, String prefix, Charset charset, Duration lifetime) {
        this.prefix = prefix;
        this.charset = charset;
        this.lifetime = lifetime;
        redis.setConnectionFactory(
                new RedisManager(application).connection(null).getRequiredConnectionFactory());
        redis.setKeySerializer(RedisSerializer.string());
        redis.setValueSerializer(RedisSerializer.byteArray());
        redis.afterPropertiesSet();
    }

    @Override
    public @Nullable String read(String id, Duration idleTime) {
        byte[] stored = redis.opsForValue().get(prefix + id);
        if (stored == null) {
            return null;
        }
        try {
            return textOf(PhpSerialization.unserialize(stored));
        } catch (IllegalArgumentException unreadable) {
            return null;
        }
    }

    @Override
    public void write(String id, String payload) {
        redis.opsForValue().set(prefix + id, PhpSerialization.serialize(payload.getBytes(charset)), lifetime);
    }

    @Override
    public void destroy(String id) {
        redis.delete(prefix + id);
    }

    @Override
    public void gc(Duration idleTime) {}

    /** A PHP string comes as text where it is valid UTF-8, and otherwise as bytes. */
    private @Nullable String textOf(@Nullable Object value) {
        if (value instanceof String text) {
            return new String(text.getBytes(StandardCharsets.UTF_8), charset);
        }
        return value instanceof byte[] bytes ? new String(bytes, charset) : null;
    }
}
