package io.github.laravelspring.queue;

import com.rabbitmq.client.Channel;
import io.github.laravelspring.testsupport.OwnServer;
import io.github.laravelspring.testsupport.Prerequisites;
import io.github.laravelspring.testsupport.TestAws;
import io.github.laravelspring.testsupport.TestDatabase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Every store that jobs can wait in. The brokers are found through {@code REDIS_HOST}, {@code RABBITMQ_PORT} and so on. */
enum TestQueue {
    SQLITE("database", 0),
    H2("database", 0),
    POSTGRES("database", 5432),
    MARIADB("database", 3306),
    REDIS("redis", 6379),
    RABBITMQ("rabbitmq", 5672),
    BEANSTALKD("beanstalkd", 0),
    SQS("sqs", 0);

    static final String CONNECTION = "laravel.queue.connections.main.";

    private final String driver;
    private final int defaultPort;

    TestQueue(String driver, int defaultPort) {
        this.driver = driver;
        this.defaultPort = defaultPort;
    }

    /** The properties of a new, empty queue connection named "main", and of a database for failed jobs and batches. */
    String[] create() {
        boolean broker = !isDatabase();
        String prefix = "laravel-spring-test-" + UUID.randomUUID() + (this == SQS ? "-" : ".");
        List<String> server = new ArrayList<>();
        if (this == SQS) {
            TestAws.createQueues(prefix + "default", prefix + "high", prefix + "ordered.fifo");
            server.addAll(TestAws.account(port()));
        } else if (this == BEANSTALKD) {
            server.add(CONNECTION + "port=" + port());
        } else if (broker) {
            Prerequisites.requireServer(name(), host(), port());
        }
        String[] own = {
            "laravel.queue.default=main",
            CONNECTION + "driver=" + driver,
            CONNECTION + "prefix=" + prefix,
            "broker.host=" + host(),
            "broker.port=" + port()
        };
        String[] database = (broker ? TestDatabase.SQLITE : TestDatabase.valueOf(name())).create();
        return Stream.of(List.of(database), List.of(own), server)
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    boolean isDatabase() {
        return driver.equals("database");
    }

    String host() {
        return Prerequisites.setting(name() + "_HOST", "127.0.0.1");
    }

    int port() {
        return switch (this) {
            case SQS -> TestAws.sqsPort();
            case BEANSTALKD -> OwnServer.sharedPort(driver, OwnServer::beanstalkd);
            default -> Integer.parseInt(Prerequisites.setting(name() + "_PORT", Integer.toString(defaultPort)));
        };
    }

    /** The same properties, with the server behind the proxy and short timeouts. */
    String[] through(TcpProxy proxy, String[] properties) {
        Stream<String> redirected = Stream.of(properties)
                .map(property -> property.replace(host() + ":" + port(), "127.0.0.1:" + proxy.port())
                        .replace("broker.host=" + host(), "broker.host=127.0.0.1")
                        .replace(".port=" + port(), ".port=" + proxy.port()));
        return Stream.concat(
                        redirected, Stream.of("broker.timeout=3", "spring.datasource.hikari.connection-timeout=3000"))
                .toArray(String[]::new);
    }

    /** Removes these queues from the broker. */
    void remove(ConfigurableApplicationContext app, String... queues) {
        for (String queue : queues) {
            if (this == REDIS) {
                app.getBean(QueueManager.class).clear("main", queue);
            } else if (this == RABBITMQ) {
                removeFromRabbit(app, app.getEnvironment().getProperty(CONNECTION + "prefix") + queue);
            }
        }
    }

    private static void removeFromRabbit(ConfigurableApplicationContext app, String queue) {
        try (Channel channel =
                app.getBean(ConnectionFactory.class).createConnection().createChannel(false)) {
            channel.queueDelete(queue);
            channel.exchangeDelete(queue + ".due");
            for (int step = 0; step < 28; step++) {
                channel.queueDelete(queue + ".delay." + step);
                channel.exchangeDelete(queue + ".delay." + step);
            }
        } catch (IOException | TimeoutException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
