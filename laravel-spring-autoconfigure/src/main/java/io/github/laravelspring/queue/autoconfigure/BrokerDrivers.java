package io.github.laravelspring.queue.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.DriverRegistry;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.queue.QueueConnectionSettings;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.queue.driver.RabbitQueue;
import io.github.laravelspring.queue.driver.RedisQueue;
import java.util.Locale;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;
import org.springframework.core.env.Environment;
import org.springframework.data.redis.connection.RedisConnectionFactory;

/** Makes the Redis and RabbitMQ drivers from Spring's connection factories. Each nested class loads only when it is used. */
final class BrokerDrivers {

    private static final String REDIS_STARTER = "org.springframework.boot:spring-boot-starter-data-redis";
    private static final String RABBIT_STARTER = "org.springframework.boot:spring-boot-starter-rabbitmq";

    private BrokerDrivers() {}

    static void addTo(DriverRegistry<QueueConnectionSettings, QueueDriver> drivers, Application application) {
        drivers.extend("redis", settings -> RedisDriver.create(application, settings))
                .requires("redis", "org.springframework.data.redis.connection.RedisConnectionFactory", REDIS_STARTER)
                .extend("rabbitmq", settings -> RabbitDriver.create(application, settings))
                .requires("rabbitmq", "org.springframework.amqp.rabbit.connection.ConnectionFactory", RABBIT_STARTER);
    }

    private static <T> T factory(
            Application application, QueueConnectionSettings settings, Class<T> type, String starter) {
        String name = settings.connection();
        if (name != null && !name.equals("default")) {
            return application.context().getBean(name, type);
        }
        return application
                .find(type)
                .orElseThrow(() -> new MisconfigurationException(
                        "The queue driver \"" + settings.driver() + "\" needs a " + type.getSimpleName()
                                + " bean, and the application has none.",
                        "Add " + starter + " to the build."));
    }

    private static String prefix(Application application, QueueConnectionSettings settings, String separator) {
        Environment environment = application.context().getEnvironment();
        String name = environment.getProperty(
                "laravel.app.name", environment.getProperty("spring.application.name", "laravel"));
        return requireNonNullElse(
                settings.prefix(), name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-") + separator);
    }

    private static final class RedisDriver {

        static QueueDriver create(Application application, QueueConnectionSettings settings) {
            RedisConnectionFactory connections =
                    factory(application, settings, RedisConnectionFactory.class, REDIS_STARTER);
            return new RedisQueue(
                    connections, prefix(application, settings, ":"), settings.retryAfter(), application.clock());
        }
    }

    private static final class RabbitDriver {

        static QueueDriver create(Application application, QueueConnectionSettings settings) {
            return new RabbitQueue(
                    factory(application, settings, ConnectionFactory.class, RABBIT_STARTER),
                    prefix(application, settings, "."));
        }
    }
}
