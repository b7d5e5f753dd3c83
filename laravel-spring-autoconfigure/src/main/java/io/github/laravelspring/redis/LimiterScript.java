package io.github.laravelspring.redis;

import io.github.laravelspring.foundation.internal.Polling;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.core.script.RedisScript;

/** A script that grants a turn by returning 1, and is asked again until it does. */
record LimiterScript(String keyPrefix, String source) {

    static final Duration DEFAULT_WAIT = Duration.ofSeconds(3);

    boolean acquire(String name, Duration wait, Object... arguments) {
        StringRedisTemplate redis = Redis.connection();
        RedisScript<Long> script = RedisScript.of(source, Long.class);
        Object[] texts = Arrays.stream(arguments).map(String::valueOf).toArray();
        return Polling.until(wait, () -> Long.valueOf(1).equals(redis.execute(script, List.of(keyOf(name)), texts)));
    }

    String keyOf(String name) {
        return keyPrefix + name;
    }
}
