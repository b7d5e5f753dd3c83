package io.github.laravelspring.queue.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.AwsClients;
import io.github.laravelspring.foundation.autoconfigure.LaravelSharingProperties;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.LineServer;
import io.github.laravelspring.queue.QueueConnectionSettings;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.queue.driver.BeanstalkdQueue;
import io.github.laravelspring.queue.driver.RabbitQueue;
import io.github.laravelspring.queue.driver.RedisQueue;
import io.github.laravelspring.queue.driver.SqsQueue;
import java.time.Duration;
import java.util.Locale;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;
import org.springframework.core.env.Environment;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import software.amazon.awssdk.services.sqs.SqsClient;

/** Makes the drivers of brokers, from Spring's connection factories where it has them. Each nested class loads only when it is used. */
final class BrokerDrivers {

    private static final String REDIS_STARTER = "org.springframework.boot:spring-boot-starter-data-redis";
    private static final String RABBIT_STARTER = "org.springframework.boot:spring-boot-starter-rabbitmq";

    private static final Duration BEANSTALKD_TIMEOUT = Duration.ofSeconds(15);

    private BrokerDrivers() {}

    static void addTo(DriverRegistry<QueueConnectionSettings, QueueDriver> drivers, Application application) {
        drivers.extend("redis", settings -> RedisDriver.create(application, settings))
                .requires("redis", "org.springframework.data.redis.connection.RedisConnectionFactory", REDIS_STARTER)
                .extend(
                        "beanstalkd",
                        settings -> new BeanstalkdQueue(
                                new LineServer("Beanstalkd", settings.host(), settings.port(), BEANSTALKD_TIMEOUT),
                                prefix(application, settings, "."),
                                settings.retryAfter()))
                .extend("sqs", settings -> SqsDriver.create(application, settings))
                .requires("sqs", "software.amazon.awssdk.services.sqs.SqsClient", "software.amazon.awssdk:sqs")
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
        String slug = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
        return requireNonNullElse(
                settings.prefix(),
                application.make(LaravelSharingProperties.class).ownName(slug) + separator);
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

    private static final class SqsDriver {

        static QueueDriver create(Application application, QueueConnectionSettings settings) {
            return new SqsQueue(
                    application
                            .make(AwsClients.class)
                            .lazily(SqsClient.class, settings.connection(), SqsClient::builder),
                    settings,
                    application.make(LaravelSharingProperties.class)::ownName,
                    application.clock());
        }
    }
}
