package io.github.laravelspring.cache.autoconfigure;

import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.cache.CacheStoreSettings;
import io.github.laravelspring.cache.store.ArrayStore;
import io.github.laravelspring.cache.store.DatabaseStore;
import io.github.laravelspring.cache.store.DynamoDbStore;
import io.github.laravelspring.cache.store.FileStore;
import io.github.laravelspring.cache.store.MemcachedServers;
import io.github.laravelspring.cache.store.MemcachedStore;
import io.github.laravelspring.cache.store.NullStore;
import io.github.laravelspring.cache.store.RedisStore;
import io.github.laravelspring.database.DatabaseConnection;
import io.github.laravelspring.database.DatabaseManager;
import io.github.laravelspring.database.migration.ComponentTable;
import io.github.laravelspring.database.migration.TableOwnership;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.AwsClients;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.DynamoDbTable;
import io.github.laravelspring.redis.RedisManager;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Binder;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/** The built-in drivers. Each is made in a class of its own, which is loaded only when its dependency is there. */
final class CacheDrivers {

    private CacheDrivers() {}

    static DriverRegistry<CacheStoreSettings, CacheStore> of(Application application) {
        return new DriverRegistry<CacheStoreSettings, CacheStore>("cache")
                .extend("array", settings -> new ArrayStore(application.clock(), settings.maximumSize()))
                .extend("null", settings -> new NullStore())
                .extend(
                        "file",
                        settings -> new FileStore(application.storagePath(settings.path()), application.clock()))
                .extend("memcached", settings -> memcached(application, settings))
                .extend("dynamodb", settings -> InDynamoDb.store(application, settings))
                .requires(
                        "dynamodb",
                        "software.amazon.awssdk.services.dynamodb.DynamoDbClient",
                        "software.amazon.awssdk:dynamodb")
                .extend("database", settings -> InDatabase.store(application, settings))
                .requires(
                        "database",
                        "org.springframework.jdbc.core.JdbcTemplate",
                        "org.springframework.boot:spring-boot-starter-jdbc")
                .extend("redis", settings -> InRedis.store(application, settings))
                .requires(
                        "redis",
                        "org.springframework.data.redis.core.StringRedisTemplate",
                        "org.springframework.boot:spring-boot-starter-data-redis");
    }

    private static CacheStore memcached(Application application, CacheStoreSettings settings) {
        List<CacheStoreSettings.Server> servers = settings.servers().isEmpty()
                ? List.of(new Binder().bindOrCreate("none", CacheStoreSettings.Server.class))
                : settings.servers();
        return new MemcachedStore(
                new MemcachedServers(servers, settings.timeout()), settings.prefix(), application.clock());
    }

    static final class InDatabase {

        private InDatabase() {}

        static CacheStore store(Application application, CacheStoreSettings settings) {
            DatabaseConnection connection =
                    application.make(DatabaseManager.class).connection(settings.connection());
            DatabaseStore locks = new DatabaseStore(
                    connection,
                    tableName(application, settings.lockTable()),
                    "owner",
                    settings.prefix(),
                    application.clock(),
                    null);
            return new DatabaseStore(
                    connection,
                    tableName(application, settings.table()),
                    "value",
                    settings.prefix(),
                    application.clock(),
                    locks);
        }

        static Stream<ComponentTable> tables(Application application, CacheStoreSettings settings) {
            return Stream.of(
                    new ComponentTable(settings.connection(), tableName(application, settings.table()), table -> {
                        table.string("key").primary();
                        table.mediumText("value");
                        table.bigInteger("expiration").index();
                    }),
                    new ComponentTable(settings.connection(), tableName(application, settings.lockTable()), table -> {
                        table.string("key").primary();
                        table.string("owner");
                        table.bigInteger("expiration").index();
                    }));
        }

        private static String tableName(Application application, String name) {
            return application.make(TableOwnership.class).tableName(name);
        }
    }

    private static final class InRedis {

        static CacheStore store(Application application, CacheStoreSettings settings) {
            return new RedisStore(new RedisManager(application).connection(settings.connection()), settings.prefix());
        }
    }

    private static final class InDynamoDb {

        static CacheStore store(Application application, CacheStoreSettings settings) {
            DynamoDbTable table = new DynamoDbTable(
                    application
                            .make(AwsClients.class)
                            .lazily(DynamoDbClient.class, settings.connection(), DynamoDbClient::builder),
                    settings.table(),
                    "the string partition key \"" + settings.keyAttribute() + "\"");
            return new DynamoDbStore(table, settings.keyAttribute(), settings.prefix(), application.clock());
        }
    }
}
