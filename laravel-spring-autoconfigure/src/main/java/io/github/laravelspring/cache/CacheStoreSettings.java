package io.github.laravelspring.cache;

import io.github.laravelspring.support.Internal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The settings of one cache store.
 *
 * @param driver what keeps the entries; by default the store's name
 * @param prefix what goes before keys in a database or Redis; by default the names of the application and the store
 * @param events whether hits, misses and writes are published
 * @param maximumSize how much text the array driver holds before it evicts entries
 * @param path the file driver's folder, below the storage path
 * @param connection the database driver's connection, or the name of a Redis connection factory or DynamoDB client bean
 * @param table the database or DynamoDB table
 * @param keyAttribute the name of the DynamoDB table's partition key
 * @param lockTable the database driver's table of locks
 * @param servers the Memcached driver's servers; by default 127.0.0.1:11211
 * @param timeout how long the Memcached driver waits for an answer
 * @param options settings for a driver of the application's own
 */
public record CacheStoreSettings(
        String driver,
        String prefix,
        @DefaultValue("true") boolean events,
        @DefaultValue("64MB") DataSize maximumSize,
        @DefaultValue("framework/cache/java") String path,
        @Nullable String connection,
        @DefaultValue("cache") String table,
        @DefaultValue("key") String keyAttribute,
        @DefaultValue("cache_locks") String lockTable,
        @DefaultValue List<Server> servers,

        @DefaultValue("2s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @DefaultValue Map<String, String> options) {

    /** Spring calls this. Later releases may add components. */
    @Internal
    public CacheStoreSettings {}

    /**
     * A Memcached server.
     *
     * @param host its name or address, or the absolute path of its Unix socket
     * @param port its port, which a Unix socket does without
     * @param weight its share of the keys, against the other servers' weights
     */
    public record Server(
            @DefaultValue("127.0.0.1") String host,
            @DefaultValue("11211") int port,
            @DefaultValue("100") int weight) {

        @Internal
        public Server {
            Assert.isTrue(weight > 0, "A Memcached server's weight must be above 0.");
        }
    }
}
