package io.github.laravelspring.testsupport;

import org.springframework.context.annotation.Bean;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/** A connection to the Redis of {@code REDIS_HOST} and {@code REDIS_PORT}. */
public class TestRedis {

    private static final String HOST = Prerequisites.setting("REDIS_HOST", "127.0.0.1");
    private static final int PORT = Integer.parseInt(Prerequisites.setting("REDIS_PORT", "6379"));

    public static void require() {
        Prerequisites.requireServer("Redis", HOST, PORT);
    }

    public static String address() {
        return HOST + ":" + PORT;
    }

    @Bean
    LettuceConnectionFactory redisConnections() {
        return new LettuceConnectionFactory(HOST, PORT);
    }
}
