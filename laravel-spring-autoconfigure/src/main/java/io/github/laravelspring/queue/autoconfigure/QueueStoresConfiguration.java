package io.github.laravelspring.queue.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.migration.TableOwnership;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.AwsClients;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.foundation.autoconfigure.LaravelSharingProperties;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.DynamoDbTable;
import io.github.laravelspring.queue.FailedJobs;
import io.github.laravelspring.queue.QueueConnectionSettings;
import io.github.laravelspring.queue.QueueDriver;
import io.github.laravelspring.queue.driver.DynamoDbFailedJobs;
import io.github.laravelspring.queue.driver.MemoryBatchStore;
import io.github.laravelspring.queue.driver.NullQueue;
import io.github.laravelspring.queue.driver.UnstoredFailedJobs;
import io.github.laravelspring.queue.internal.BatchStore;
import io.github.laravelspring.queue.internal.QueueConnections;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/** Chooses where jobs, failed jobs and batches are kept. It opens no connection. */
@Configuration(proxyBeanMethods = false)
final class QueueStoresConfiguration {

    @Bean
    QueueConnections laravelQueueConnections(
            Application application, LaravelQueueProperties properties, ObjectProvider<QueueTables> tables) {
        DriverRegistry<QueueConnectionSettings, QueueDriver> drivers = new DriverRegistry<
                        QueueConnectionSettings, QueueDriver>("queue")
                .extend("null", settings -> new NullQueue())
                .extend("database", settings -> required(tables).driver(settings));
        BrokerDrivers.addTo(drivers, application);
        QueueConnections connections =
                new QueueConnections(properties.defaultConnection(), properties.allConnections(), drivers);
        application.booted(() -> properties.connectionsInUse().forEach(connections::verify));
        return connections;
    }

    @Bean
    @ConditionalOnMissingBean
    FailedJobs laravelFailedJobs(
            Application application, LaravelQueueProperties properties, ObjectProvider<QueueTables> tables) {
        return new DriverRegistry<LaravelQueueProperties.Failed, FailedJobs>("failed job")
                .extend("database", settings -> required(tables).failedJobs())
                .extend("database-uuids", settings -> required(tables).failedJobs())
                .extend("dynamodb", settings -> InDynamoDb.failedJobs(application, settings))
                .requires(
                        "dynamodb",
                        "software.amazon.awssdk.services.dynamodb.DynamoDbClient",
                        "software.amazon.awssdk:dynamodb")
                .extend("log", settings -> new UnstoredFailedJobs(true))
                .extend("null", settings -> new UnstoredFailedJobs(false))
                .create(
                        requireNonNullElse(
                                properties.failed().driver(), tables.getIfAvailable() == null ? "log" : "database"),
                        properties.failed());
    }

    @Bean
    BatchStore laravelBatchStore(ObjectProvider<QueueTables> tables) {
        QueueTables database = tables.getIfAvailable();
        return database != null && database.areNeeded() ? database.batches() : new MemoryBatchStore();
    }

    private static QueueTables required(ObjectProvider<QueueTables> tables) {
        return tables.getIfAvailable(() -> {
            throw new MisconfigurationException(
                    "The queue's database driver needs a data source, and the application has none.",
                    "Add org.springframework.boot:spring-boot-starter-jdbc and a JDBC driver to the build, and set spring.datasource.url.");
        });
    }

    /** Loaded only when it is used. */
    private static final class InDynamoDb {

        static FailedJobs failedJobs(Application application, LaravelQueueProperties.Failed settings) {
            DynamoDbTable table = new DynamoDbTable(
                    application.make(AwsClients.class).lazily(DynamoDbClient.class, null, DynamoDbClient::builder),
                    requireNonNullElse(
                            settings.table(),
                            application.make(LaravelSharingProperties.class).ownName("failed_jobs")),
                    "the string partition key \"application\" and the string sort key \"uuid\"");
            return new DynamoDbFailedJobs(
                    table, application.make(LaravelAppProperties.class).name(), application.clock());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnBean(DatabaseManager.class)
    static class Database {

        @Bean
        QueueTables laravelQueueTables(
                Application application,
                DatabaseManager databases,
                TableOwnership ownership,
                LaravelQueueProperties properties) {
            return new QueueTables(application, databases, ownership, properties);
        }
    }
}
