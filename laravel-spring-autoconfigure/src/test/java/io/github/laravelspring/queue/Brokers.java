package io.github.laravelspring.queue;

import java.time.Duration;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.data.redis.connection.RedisStandaloneConfiguration;
import org.springframework.data.redis.connection.lettuce.LettuceClientConfiguration;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/** The connection factories that Spring Boot's starters would supply. */
class Brokers {

    @Bean
    @ConditionalOnProperty(name = "laravel.queue.connections.main.driver", havingValue = "redis")
    LettuceConnectionFactory redis(Environment environment) {
        return new LettuceConnectionFactory(
                new RedisStandaloneConfiguration(
                        environment.getRequiredProperty("broker.host"),
                        environment.getRequiredProperty("broker.port", Integer.class)),
                LettuceClientConfiguration.builder()
                        .commandTimeout(
                                Duration.ofSeconds(environment.getProperty("broker.timeout", Integer.class, 30)))
                        .build());
    }

    @Bean
    @ConditionalOnProperty(name = "laravel.queue.connections.main.driver", havingValue = "rabbitmq")
    CachingConnectionFactory rabbit(Environment environment) {
        return new CachingConnectionFactory(
                environment.getRequiredProperty("broker.host"),
                environment.getRequiredProperty("broker.port", Integer.class));
    }
}
