package io.github.laravelspring.redis;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.Internal;
import org.jspecify.annotations.Nullable;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.StringRedisTemplate;

/** The application's Redis connections, which are Spring's {@link RedisConnectionFactory} beans. */
@Internal
public final class RedisManager {

    private final Application application;

    public RedisManager(Application application) {
        this.application = application;
    }

    /** The connection of a factory bean's name; for null, the primary one. */
    public StringRedisTemplate connection(@Nullable String name) {
        RedisConnectionFactory factory = name == null
                ? application
                        .find(RedisConnectionFactory.class)
                        .orElseThrow(
                                () -> new MisconfigurationException(
                                        "The application has no Redis connection.",
                                        "Add org.springframework.boot:spring-boot-starter-data-redis, and set spring.data.redis."))
                : application.context().getBean(name, RedisConnectionFactory.class);
        return new StringRedisTemplate(factory);
    }
}
